(* The three steps together: for n > 8, each part occurs at least as often as the next larger one. *)
From DistinctParts Require Import Chains Counting NoPowerOfTwo LargePowerOfTwo BaseCases SmallParts.

Lemma up_to_four part n : 1 <= part <= 4 -> 8 < n -> (0 <= Delta part n)%Z.
Proof.
  intros small late.
  assert (covered : In part (map k base_cases)) by (simpl; lia).
  apply in_map_iff in covered as (case & <- & listed).
  pose proof (sizes case listed). rewrite <- (small_part case listed). unfold least.
  destruct (Z.eqb_spec (Z.of_nat n - Z.of_nat (k case)) (e case)); lia.
Qed.

Lemma from_five part n : 5 <= part -> (0 <= Delta part n)%Z.
Proof.
  intros large.
  assert (at_least_eight : forall i, 5 <= 2 ^ i -> 3 <= i) by (intros [| [| [| i]]]; simpl; lia).
  destruct (power_or_not 2 part Nat.lt_1_2) as [[i ?] | ?];
    [| destruct (power_or_not 2 (S part) Nat.lt_1_2) as [[i ?] | ?]].
  1, 2: apply (large_power_of_two part i); [apply at_least_eight |]; lia.
  apply no_power_of_two; [lia | assumption | assumption].
Qed.

Theorem staircase part n : 1 <= part -> 8 < n -> A (S part) n <= A part n.
Proof.
  intros positive late. pose proof (up_to_four part n). pose proof (from_five part n).
  unfold Delta in *. lia.
Qed.
