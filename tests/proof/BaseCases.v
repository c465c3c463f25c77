(* The start of step 3, for k <= 4: a finite computation.

   Take 1 - q, all that is left of the chain of 1, the chain of 7, and the other factors below 13. The
   result is a polynomial over (1 - q^a) (1 - q^7). Its only negative coefficient is a -1 at q^e, and
   every coefficient from q^(13 + e) on is at least 1.

   The first 150 coefficients are computed. By then they repeat with period 7a, and the recurrence that
   the denominator gives keeps them repeating. *)
From Coq Require Import Bool.
From DistinctParts Require Import Series.

(* The chain of 1 is whole from `a` on. `first` lists the factors below 13 outside the chains of a and 7. *)
Record base_case := { k : nat; e : Z; a : nat; first : list nat }.

Definition base_cases : list base_case := [
  {| k := 1; e := 1; a := 4; first := [3; 5; 6; 9; 10; 11; 12] |};
  {| k := 2; e := 2; a := 4; first := [1; 5; 6; 9; 10; 11; 12] |};
  {| k := 3; e := 4; a := 8; first := [1; 2; 5; 6; 9; 10; 11; 12] |};
  {| k := 4; e := 4; a := 8; first := [1; 2; 3; 6; 9; 10; 11; 12] |}
].

Local Open Scope Z_scope.

Definition numerator (case : base_case) : series := times 2 (first case) one_minus_q.

Definition start (case : base_case) : series := over (a case) (over 7 (numerator case)).

(* The least that the coefficient of q^n may be. *)
Definition floor (e n : Z) : Z := if n =? e then -1 else if n <? 13 + e then 0 else 1.

(** The computation *)

Definition exponents (from count : nat) : list Z := map Z.of_nat (seq from count).

Lemma in_exponents from count n : Z.of_nat from <= n < Z.of_nat (from + count) -> In n (exponents from count).
Proof. intros range. apply in_map_iff. exists (Z.to_nat n). rewrite in_seq. lia. Qed.

(* The same series up to q^149, with each coefficient computed once. *)
Definition tabulated (f : series) : series :=
  let table := map f (exponents 0 150) in
  fun n => if n <? 0 then 0 else nth (Z.to_nat n) table 0.

Lemma tabulated_agrees f : starts_at_zero f -> agree 149 (tabulated f) f.
Proof.
  intros starts n low. unfold tabulated, exponents. destruct (Z.ltb_spec n 0); [symmetry; auto |].
  rewrite map_map, (nth_indep _ 0 (f (Z.of_nat 0))) by (rewrite map_length, seq_length; lia).
  rewrite (map_nth (fun i => f (Z.of_nat i))), seq_nth by lia. f_equal. lia.
Qed.

Definition passes (e period : Z) (f : series) : bool :=
  forallb (fun n => floor e n <=? f n) (exponents 0 150) &&
  forallb (fun n => f n =? f (n - period)) (exponents 130 20).

Definition period (case : base_case) : Z := 7 * Z.of_nat (a case).

Lemma all_pass : Forall
  (fun case => passes (e case) (period case) (over (a case) (over 7 (tabulated (numerator case)))) = true)
  base_cases.
Proof. repeat apply Forall_cons; try apply Forall_nil; vm_compute; reflexivity. Qed.

(** From 150 coefficients to all of them *)

Section OneCase.
  Variable case : base_case.
  Hypothesis listed : In case base_cases.

  Let f := start case.

  Lemma sizes : (4 <= a case <= 8)%nat /\ 1 <= e case <= 4 /\ (list_sum (first case) <= 56)%nat.
  Proof. destruct listed as [<- | [<- | [<- | [<- | []]]]]; simpl; lia. Qed.

  Lemma computed :
    (forall n, 0 <= n < 150 -> floor (e case) n <= f n) /\
    (forall n, 130 <= n < 150 -> f n = f (n - period case)).
  Proof.
    pose proof (proj1 (Forall_forall _ _) all_pass case listed) as passed. cbv beta in passed.
    assert (same : agree 149 (over (a case) (over 7 (tabulated (numerator case)))) f).
    { apply over_agrees, over_agrees, tabulated_agrees, times_starts, one_minus_q_starts. }
    revert passed same. generalize (over (a case) (over 7 (tabulated (numerator case)))) as table.
    intros table passed same. unfold passes in passed. rewrite andb_true_iff, !forallb_forall in passed.
    destruct passed as [above repeats]. split; intros n range; rewrite <- !same by (unfold period; lia).
    - apply Z.leb_le, above, in_exponents. lia.
    - apply Z.eqb_eq, repeats, in_exponents. lia.
  Qed.

  Lemma recurrence n : 57 < n -> f n = f (n - Z.of_nat (a case)) + f (n - 7) - f (n - 7 - Z.of_nat (a case)).
  Proof.
    intros high. pose proof sizes. unfold f, start.
    assert (starts : starts_at_zero (numerator case)) by (unfold numerator; auto with series).
    assert (ended : numerator case n = 0) by (apply (times_ends 1 _ _ one_minus_q_ends); lia).
    rewrite (over_recurrence _ _ n), (over_recurrence (a case) _ (n - 7)) by auto with series.
    rewrite (over_recurrence 7 _ n), ended by auto with series. change (Z.of_nat 7) with 7. lia.
  Qed.

  Lemma periodic n : 130 <= n -> f n = f (n - period case).
  Proof.
    pose proof sizes. induction n as [n ? | n _ IH] using exponent_induction; intros late; [lia |].
    destruct (Z.lt_ge_cases n 150); [apply computed; lia |].
    rewrite (recurrence n), (recurrence (n - period case)) by (unfold period; lia).
    rewrite (IH (n - Z.of_nat (a case))), (IH (n - 7)), (IH (n - 7 - Z.of_nat (a case))) by lia.
    f_equal; [f_equal |]; f_equal; lia.
  Qed.

  Theorem above_the_floor n : floor (e case) n <= f n.
  Proof.
    pose proof sizes. induction n as [n negative | n ? IH] using exponent_induction.
    - unfold f, start, floor. rewrite over_starts by lia.
      destruct (n =? e case), (Z.ltb_spec n (13 + e case)); lia.
    - destruct (Z.lt_ge_cases n 150); [apply computed; lia |].
      rewrite periodic, <- IH by (unfold period; lia). unfold floor, period.
      repeat rewrite (proj2 (Z.eqb_neq _ _)), (proj2 (Z.ltb_ge _ _)) by lia. reflexivity.
  Qed.
End OneCase.
