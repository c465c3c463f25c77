(* Step 2. If k or k + 1 is a power of two m >= 8, then Delta k is never negative.

   The other of the two is odd and at least 7, so the chains of 3 and 5 are whole. The chain of 1, as
   far as it goes below m, turns 1 - q into 1 - q^m. Together they make (1 - q^m) g, where
   g = 1 / ((1 - q^3) (1 - q^5)). The coefficients of g do not fall over a step of 3 or of 5, and
   every m >= 8 is made of such steps. *)
From DistinctParts Require Import Counting.

Lemma threes_and_fives bound f m :
  rises_over 3 bound f -> rises_over 5 bound f -> 8 <= m -> rises_over m bound f.
Proof.
  intros three five. induction m as [m IH] using lt_wf_ind. intros large.
  assert (m = 3 + 5 \/ m = 3 + (3 + 3) \/ m = 5 + 5 \/ 11 <= m) as [-> | [-> | [-> |]]] by lia;
    auto using steps_add_up.
  replace m with (3 + (m - 3)) by lia. apply steps_add_up; [exact three | apply IH; lia].
Qed.

Theorem large_power_of_two k i n : 3 <= i -> k = 2 ^ i \/ S k = 2 ^ i -> (0 <= Delta k n)%Z.
Proof.
  intros large k_or_next. assert (8 <= 2 ^ i) by (apply (Nat.pow_le_mono_r 2 3); lia).
  rewrite Delta_is_the_lead. apply lead_from_rising, (rises_at_a_power 2 k i); try lia.
  apply threes_and_fives; [| | assumption]; apply other_chain_absorbs; try lia.
  - apply (between_powers 2 1); simpl; lia.
  - apply (between_powers 2 2); simpl; lia.
Qed.
