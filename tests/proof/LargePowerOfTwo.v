(* Step 2. If k or k + 1 is a power of two m >= 8, then Delta k is never negative.

   The other of the two is odd and at least 7, so the chains of 3 and 5 are whole. The chain of 1, as
   far as it goes below m, turns 1 - q into 1 - q^m. Together they make (1 - q^m) g, where
   g = 1 / ((1 - q^3) (1 - q^5)). The coefficients of g do not fall over a step of 3 or of 5, and
   every m >= 8 is made of such steps. *)
From DistinctParts Require Import Chains Counting.

Definition rises_over (step : nat) (bound : Z) (f : series) : Prop := nonnegative bound (times_minus step f).

Lemma steps_add_up first second bound f :
  rises_over first bound f -> rises_over second bound f -> rises_over (first + second) bound f.
Proof.
  intros over_first over_second n low.
  specialize (over_first n low). specialize (over_second (n - Z.of_nat first)%Z).
  unfold times_minus in *. rewrite Nat2Z.inj_add, Z.sub_add_distr. lia.
Qed.

Lemma threes_and_fives bound f m :
  rises_over 3 bound f -> rises_over 5 bound f -> 8 <= m -> rises_over m bound f.
Proof.
  intros three five. induction m as [m IH] using lt_wf_ind. intros large.
  assert (m = 3 + 5 \/ m = 3 + (3 + 3) \/ m = 5 + 5 \/ 11 <= m) as [-> | [-> | [-> |]]] by lia;
    auto using steps_add_up.
  replace m with (3 + (m - 3)) by lia. apply steps_add_up; [exact three | apply IH; lia].
Qed.

Lemma rises_over_its_chain c n others : 0 < c -> rises_over c (Z.of_nat n) (times (chain c n ++ others) one).
Proof.
  intros positive. unfold rises_over. rewrite times_app, whole_chain_cancels; auto with series zarith.
  apply times_nonnegative, one_nonnegative.
Qed.

Lemma g_rises n m : 8 <= m -> rises_over m (Z.of_nat n) (times (chain 3 n ++ chain 5 n) one).
Proof.
  apply threes_and_fives.
  - apply rises_over_its_chain. lia.
  - intros x low. unfold times_minus.
    rewrite !(times_in_any_order _ _ one (Permutation_app_comm (chain 3 n) _)).
    apply (rises_over_its_chain 5 n); lia.
Qed.

Section PowerOfTwo.
  Variables k i n : nat.
  Hypothesis large : 3 <= i.
  Hypothesis k_or_next : k = 2 ^ i \/ S k = 2 ^ i.

  Let chosen := (chain 3 n ++ chain 5 n) ++ chain 1 i.

  Lemma a_multiple_of_eight : exists eighth, 2 ^ i = 8 * S eighth.
  Proof.
    exists (2 ^ (i - 3) - 1). pose proof (Nat.pow_nonzero 2 (i - 3)).
    replace i with (3 + (i - 3)) at 1 by lia. simpl. lia.
  Qed.

  Lemma chosen_has_no_repeat : NoDup chosen.
  Proof.
    repeat apply no_repeat_across; try (apply chain_has_no_repeat; lia).
    - intros j (x & _ & ->)%in_chain (y & _ & equal)%in_chain.
      apply odd_part_is_unique in equal; [lia | reflexivity | reflexivity].
    - intros j [member | member]%in_app_or power%chain_of_one_holds_powers_of_two;
        apply odd_chain_holds_no_power_of_two in member; auto.
  Qed.

  Lemma chosen_are_factors j : In j chosen -> is_factor k j.
  Proof.
    intros member. unfold chosen in member. rewrite !in_app_iff in member.
    assert (not_m : j <> 2 ^ i).
    { destruct member as [[member | member] | (x & below & ->)%in_chain].
      1, 2: apply odd_chain_holds_no_power_of_two in member; auto; intros ->; apply member; exists i; auto.
      apply (Nat.pow_lt_mono_r 2) in below; lia. }
    destruct a_multiple_of_eight as [eighth ?]. unfold is_factor.
    destruct member as [[member | member] | member];
      destruct (later_links_are_even _ _ _ member) as [| (half & ? & ?)]; lia.
  Qed.

  Theorem large_power_of_two : (0 <= Delta k n)%Z.
  Proof.
    destruct a_multiple_of_eight as [eighth ?].
    apply (absorbed k n chosen); [lia | exact chosen_has_no_repeat | exact chosen_are_factors |].
    unfold chosen, one_minus_q. rewrite times_app, chain_telescopes.
    intros x low. rewrite times_minus_commutes. apply (g_rises n); lia.
  Qed.
End PowerOfTwo.
