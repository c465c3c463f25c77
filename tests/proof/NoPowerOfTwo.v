(* Step 1. If neither k nor k + 1 is a power of two, then Delta k is never negative.

   The chain of 1 is whole, and it cancels 1 - q. *)
From DistinctParts Require Import Chains Counting.

Theorem no_power_of_two k n : 0 < k -> ~ power_of_two k -> ~ power_of_two (S k) -> (0 <= Delta k n)%Z.
Proof.
  intros positive not_k not_next. apply (absorbed k n (chain 1 n)).
  - exact positive.
  - apply chain_has_no_repeat. lia.
  - intros j member. pose proof (chain_rises _ _ _ member).
    apply chain_of_one_holds_powers_of_two in member. repeat split; [lia | congruence | congruence].
  - intros m low. unfold one_minus_q.
    rewrite times_minus_commutes, (whole_chain_cancels (Z.of_nat n)); auto with series zarith.
    apply (one_nonnegative _ _ low).
Qed.
