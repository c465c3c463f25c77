(* Power series in q, with as little theory as the proof needs.

   A series is the function from each exponent to its coefficient. Exponents are integers, so that
   multiplying by q^j is a plain shift. There is no general product: only the operators that
   multiply by 1 + q^j, multiply by 1 - q^j and divide by 1 - q^j. *)
From Coq Require Export Arith ZArith List Lia Morphisms Permutation.
Export ListNotations.
Local Open Scope Z_scope.

Definition series := Z -> Z.

Definition one : series := fun n => if n =? 0 then 1 else 0.

Definition times_plus (j : nat) (f : series) : series := fun n => f n + f (n - Z.of_nat j).

Definition times_minus (j : nat) (f : series) : series := fun n => f n - f (n - Z.of_nat j).

(* f times the product of 1 + q^j, over the j in a list. *)
Definition times (factors : list nat) (f : series) : series := fold_right times_plus f factors.

Fixpoint sum_back (step : Z) (f : series) (n : Z) (terms : nat) : Z :=
  match terms with
  | O => 0
  | S fewer => f n + sum_back step f (n - step) fewer
  end.

(* f / (1 - q^j), whose coefficients are f(n) + f(n - j) + f(n - 2j) + ... *)
Definition over (j : nat) (f : series) : series :=
  fun n => sum_back (Z.of_nat j) f n (Z.to_nat (n / Z.of_nat j + 1)).

Definition one_minus_q : series := times_minus 1 one.

(** Series with no negative exponent *)

Definition starts_at_zero (f : series) : Prop := forall n, n < 0 -> f n = 0.

Lemma one_starts : starts_at_zero one.
Proof. intros n negative. unfold one. destruct (Z.eqb_spec n 0); lia. Qed.

Lemma times_minus_starts j f : starts_at_zero f -> starts_at_zero (times_minus j f).
Proof. intros starts n negative. unfold times_minus. rewrite !starts; lia. Qed.

Lemma one_minus_q_starts : starts_at_zero one_minus_q.
Proof. apply times_minus_starts, one_starts. Qed.

Lemma times_starts factors f : starts_at_zero f -> starts_at_zero (times factors f).
Proof.
  intros starts. induction factors as [| j rest IH]; [exact starts |].
  intros n negative. simpl. unfold times_plus. rewrite !IH; lia.
Qed.

Lemma over_starts j f : (0 < j)%nat -> starts_at_zero (over j f).
Proof.
  intros positive n negative. unfold over.
  assert (n / Z.of_nat j < 0) by (apply Z.div_lt_upper_bound; lia).
  replace (Z.to_nat (n / Z.of_nat j + 1)) with O by lia. reflexivity.
Qed.

#[export] Hint Resolve one_starts times_minus_starts one_minus_q_starts times_starts over_starts : series.
#[export] Hint Extern 1 (_ < _)%nat => lia : series.

(** Agreement up to q^bound, which lets a finite product stand for an infinite one *)

Definition agree (bound : Z) (f g : series) : Prop := forall n, n <= bound -> f n = g n.

#[export] Instance agree_is_an_equivalence bound : Equivalence (agree bound).
Proof.
  split.
  - intros f n _. reflexivity.
  - intros f g same n low. symmetry. auto.
  - intros f g h first second n low. rewrite first, second; auto.
Qed.

#[export] Instance times_plus_agrees bound j : Proper (agree bound ==> agree bound) (times_plus j).
Proof. intros f g same n low. unfold times_plus. rewrite !same; lia. Qed.

#[export] Instance times_minus_agrees bound j : Proper (agree bound ==> agree bound) (times_minus j).
Proof. intros f g same n low. unfold times_minus. rewrite !same; lia. Qed.

#[export] Instance times_agrees bound factors : Proper (agree bound ==> agree bound) (times factors).
Proof.
  intros f g same. induction factors as [| j rest IH]; simpl; [exact same |].
  rewrite IH. reflexivity.
Qed.

#[export] Instance over_agrees bound j : Proper (agree bound ==> agree bound) (over j).
Proof.
  intros f g same n. unfold over. generalize (Z.to_nat (n / Z.of_nat j + 1)) as terms. intros terms.
  revert n. induction terms as [| fewer IH]; intros n low; simpl; [reflexivity |].
  rewrite same, IH; lia.
Qed.

(** The order of the factors does not matter *)

Lemma times_cons j rest f n : times (j :: rest) f n = times rest f n + times rest f (n - Z.of_nat j).
Proof. reflexivity. Qed.

Lemma times_app first second f : times (first ++ second) f = times first (times second f).
Proof. apply fold_right_app. Qed.

Lemma times_in_any_order factors reordered f :
  Permutation factors reordered -> forall n, times factors f n = times reordered f n.
Proof.
  induction 1 as [| j ? ? _ IH | i j | ? ? ? _ first _ second]; intros n; simpl; unfold times_plus.
  - reflexivity.
  - rewrite !IH. reflexivity.
  - replace (n - Z.of_nat j - Z.of_nat i) with (n - Z.of_nat i - Z.of_nat j) by lia. lia.
  - rewrite first. apply second.
Qed.

Lemma times_minus_commutes j factors f n :
  times factors (times_minus j f) n = times_minus j (times factors f) n.
Proof.
  revert n. induction factors as [| i rest IH]; intros n; [reflexivity |].
  simpl. unfold times_plus. rewrite !IH. unfold times_minus.
  replace (n - Z.of_nat j - Z.of_nat i) with (n - Z.of_nat i - Z.of_nat j) by lia. lia.
Qed.

(** Division undoes multiplication *)

Lemma over_recurrence j f n :
  (0 < j)%nat -> starts_at_zero f -> over j f n = f n + over j f (n - Z.of_nat j).
Proof.
  intros positive starts. destruct (Z.lt_ge_cases n 0) as [negative | not_negative].
  - rewrite starts, !over_starts; lia.
  - unfold over. set (step := Z.of_nat j).
    assert (0 <= n / step) by (apply Z.div_pos; lia).
    assert (one_fewer : (n - step) / step = n / step - 1).
    { replace (n - step) with (n + -1 * step) by lia. rewrite Z.div_add; lia. }
    rewrite one_fewer.
    replace (Z.to_nat (n / step + 1)) with (S (Z.to_nat (n / step - 1 + 1))) by lia. reflexivity.
Qed.

Lemma exponent_induction (P : Z -> Prop) :
  (forall n, n < 0 -> P n) -> (forall n, 0 <= n -> (forall m, m < n -> P m) -> P n) -> forall n, P n.
Proof.
  intros negative step n. destruct (Z.lt_ge_cases n 0) as [| not_negative]; [auto |].
  pattern n. apply Zlt_0_ind; [| exact not_negative].
  intros x below ?. apply step; [assumption |].
  intros m ?. destruct (Z.lt_ge_cases m 0); auto.
Qed.

Lemma quotient_is_unique bound j f g :
  (0 < j)%nat -> starts_at_zero f -> starts_at_zero g ->
  agree bound (times_minus j g) f -> agree bound g (over j f).
Proof.
  intros positive f_starts g_starts product n. induction n as [n ? | n ? IH] using exponent_induction.
  - intros _. rewrite g_starts, over_starts; auto.
  - intros low. rewrite over_recurrence, <- IH, <- product by (assumption || lia).
    unfold times_minus. lia.
Qed.

(** Series without a minus sign *)

Definition nonnegative (bound : Z) (f : series) : Prop := forall n, n <= bound -> 0 <= f n.

#[export] Instance nonnegative_agrees bound : Proper (agree bound ==> iff) (nonnegative bound).
Proof. intros f g same. split; intros holds n low; [rewrite <- same | rewrite same]; auto. Qed.

Lemma one_nonnegative bound : nonnegative bound one.
Proof. intros n _. unfold one. destruct (n =? 0); lia. Qed.

Lemma times_nonnegative bound factors f : nonnegative bound f -> nonnegative bound (times factors f).
Proof.
  intros holds. induction factors as [| j rest IH]; [exact holds |].
  intros n low. apply Z.add_nonneg_nonneg; apply IH; lia.
Qed.

(** A finite product has a degree *)

Definition ends_at (degree : Z) (f : series) : Prop := forall n, degree < n -> f n = 0.

Lemma one_minus_q_ends : ends_at 1 one_minus_q.
Proof.
  intros n high. unfold one_minus_q, times_minus, one.
  destruct (Z.eqb_spec n 0), (Z.eqb_spec (n - Z.of_nat 1) 0); lia.
Qed.

Lemma times_ends degree factors f :
  ends_at degree f -> ends_at (degree + Z.of_nat (list_sum factors)) (times factors f).
Proof.
  intros ends. induction factors as [| j rest IH]; intros n high; simpl in *.
  - apply ends. lia.
  - unfold times_plus. rewrite !IH; lia.
Qed.
