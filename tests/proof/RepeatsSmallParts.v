(* With repeats, steps 3 and 4. The lead of m is never negative for m = 2 and m = 3 when k = 3, nor for m = 1.

   In each case an identity regroups W_m, or G_1 W_m, into factors 1 - q^c that whole chains absorb. *)
From DistinctParts Require Import Lead.
Local Open Scope Z_scope.

(* Proves an identity between coefficients of f, by writing each exponent in one way, once. *)
Ltac compare_coefficients f :=
  unfold times_minus; cbn [Z.of_nat Pos.of_succ_nat Pos.succ];
  let pending := fresh in set (pending := f);
  repeat match goal with |- context [pending ?e] => change (pending e) with (f e); ring_simplify e end;
  ring.

(** Step 3: m or m + 1 is 3, and k = 3 *)

(* G_1 W_2 = (q^2 + q^5) (1 - q^5) + 2 q^4 (1 - q^4). *)
Lemma W_2_regrouped f n :
  times_W 3 2 (times_G 3 1 f) n = times_minus 5 f (n - 2) + times_minus 5 f (n - 5) + 2 * times_minus 4 f (n - 4).
Proof.
  unfold times_W, times_term, times_G. cbn [sum Nat.sub Nat.add Nat.mul]. compare_coefficients f.
Qed.

(* G_1 W_3 = 2 q^7 (1 - q^2) + q^6 (1 - q^4) + q^3 (1 - q^10). *)
Lemma W_3_regrouped f n :
  times_W 3 3 (times_G 3 1 f) n = 2 * times_minus 2 f (n - 7) + times_minus 4 f (n - 6) + times_minus 10 f (n - 3).
Proof.
  unfold times_W, times_term, times_G. cbn [sum Nat.sub Nat.add Nat.mul]. compare_coefficients f.
Qed.

Lemma lead_with_G_1 m n : (1 < m)%nat ->
  lead 2 m n = times_W 3 m (times_G 3 1 (without 3 [1; m; S m]%nat n)) (Z.of_nat n).
Proof.
  intros above. rewrite lead_as_series by lia. apply (times_W_agrees (Z.of_nat n)); [| lia].
  apply take_out_one; simpl; lia.
Qed.

Lemma chain_above_absorbs k c omitted n : (1 < k)%nat -> (0 < c)%nat -> (forall j, In j omitted -> j < c)%nat ->
  rises_over c (Z.of_nat n) (without k omitted n).
Proof.
  intros base positive above. apply chain_absorbs; try assumption.
  intros i ?%above. pose proof (link_rises k c i). lia.
Qed.

Theorem two_leads_three n : 0 <= lead 2 2 n.
Proof.
  rewrite lead_with_G_1, W_2_regrouped by lia.
  apply Z.add_nonneg_nonneg; [apply Z.add_nonneg_nonneg | apply Z.mul_nonneg_nonneg; [lia |]];
    apply chain_above_absorbs; cbn [In]; lia.
Qed.

Theorem three_leads_four n : 0 <= lead 2 3 n.
Proof.
  rewrite lead_with_G_1, W_3_regrouped by lia.
  assert (two : rises_over 2 (Z.of_nat n) (without 3 [1; 3; 4]%nat n)).
  { apply chain_absorbs; [lia | lia |]. intros [| i]; simpl; lia. }
  apply Z.add_nonneg_nonneg; [apply Z.add_nonneg_nonneg |].
  - apply Z.mul_nonneg_nonneg, two; lia.
  - apply (steps_repeat 2 _ _ _ two). lia.
  - apply (steps_repeat 5 _ _ _ two). lia.
Qed.

(** Step 4: m = 1 *)

(* With k = 3 + extra, the terms of W_1 with d = 1 and d = 2 add up to
   (q + q^(3k - 7)) (1 - q^3) + q^2 (1 - q^5) S_(k - 3)(q^3). *)
Lemma W_1_regrouped extra f n :
  times_term (3 + extra) 1 1 f n + times_term (3 + extra) 1 2 f n =
  times_minus 3 f (n - 1) + times_minus 3 f (n - 2 - 3 * Z.of_nat extra) + times_G extra 3 (times_minus 5 f) (n - 2).
Proof.
  unfold times_term, times_G. cbn [Nat.sub Nat.add Nat.mul].
  induction extra as [| extra IH]; [cbn [sum]; compare_coefficients f |].
  apply Z.sub_move_0_r. apply Z.sub_move_0_r in IH. rewrite <- IH. cbn [sum].
  rewrite !(Nat2Z.inj_succ (S extra)), !(Nat2Z.inj_succ extra). compare_coefficients f.
Qed.

Theorem one_leads_two most n : (2 <= most)%nat -> 0 <= lead most 1 n.
Proof.
  intros repeats. rewrite lead_as_series by lia. set (f := without _ _ n).
  assert (absorbs : forall d, (3 <= d)%nat -> rises_over d (Z.of_nat n) f).
  { intros d ?. apply chain_above_absorbs; cbn [In]; lia. }
  replace (S most) with (3 + (most - 2))%nat by lia. generalize (most - 2)%nat as extra. intros extra.
  unfold times_W. change (3 + extra)%nat with (S (S (S extra))) at 1.
  rewrite !sum_first, Z.add_0_l, Z.add_assoc, W_1_regrouped.
  apply Z.add_nonneg_nonneg; [apply Z.add_nonneg_nonneg; [apply Z.add_nonneg_nonneg |] |].
  - apply absorbs; lia.
  - apply absorbs; lia.
  - apply (times_G_nonnegative (Z.of_nat n)); [apply absorbs |]; lia.
  - apply sum_nonnegative. intros d _. apply (term_is_absorbed _ _ _ (Z.of_nat n)); [apply absorbs |]; lia.
Qed.
