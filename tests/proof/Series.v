(* Power series in q, with as little theory as the proofs need.

   A series is the function from each exponent to its coefficient. Exponents are integers, so that
   multiplying by q^j is a plain shift. There is no general product: only the operators that
   multiply by G_j = 1 + q^j + ... + q^((k - 1) j), multiply by 1 - q^j and divide by 1 - q^j.

   G_j is the factor of a part j that occurs fewer than k times. For distinct parts, k = 2. *)
From Coq Require Export Arith ZArith List Lia Morphisms Permutation.
From DistinctParts Require Export Sums.
Export ListNotations.
Local Open Scope Z_scope.

Definition series := Z -> Z.

Definition one : series := fun n => if n =? 0 then 1 else 0.

Definition times_G (k j : nat) (f : series) : series := fun n => sum k (fun i => f (n - Z.of_nat i * Z.of_nat j)).

Definition times_minus (j : nat) (f : series) : series := fun n => f n - f (n - Z.of_nat j).

(* f times the product of G_j, over the j in a list. *)
Definition times (k : nat) (factors : list nat) (f : series) : series := fold_right (times_G k) f factors.

Fixpoint sum_back (step : Z) (f : series) (n : Z) (terms : nat) : Z :=
  match terms with
  | O => 0
  | S fewer => f n + sum_back step f (n - step) fewer
  end.

(* f / (1 - q^j), whose coefficients are f(n) + f(n - j) + f(n - 2j) + ... *)
Definition over (j : nat) (f : series) : series :=
  fun n => sum_back (Z.of_nat j) f n (Z.to_nat (n / Z.of_nat j + 1)).

Definition one_minus_q : series := times_minus 1 one.

Lemma two_terms j f n : times_G 2 j f n = f n + f (n - Z.of_nat j).
Proof. unfold times_G. cbn [sum]. rewrite Z.add_0_l. f_equal; f_equal; lia. Qed.

(** Series with no negative exponent *)

Definition starts_at_zero (f : series) : Prop := forall n, n < 0 -> f n = 0.

Lemma one_starts : starts_at_zero one.
Proof. intros n negative. unfold one. destruct (Z.eqb_spec n 0); lia. Qed.

Lemma times_minus_starts j f : starts_at_zero f -> starts_at_zero (times_minus j f).
Proof. intros starts n negative. unfold times_minus. rewrite !starts; lia. Qed.

Lemma one_minus_q_starts : starts_at_zero one_minus_q.
Proof. apply times_minus_starts, one_starts. Qed.

Lemma times_starts k factors f : starts_at_zero f -> starts_at_zero (times k factors f).
Proof.
  intros starts. induction factors as [| j rest IH]; [exact starts |].
  intros n negative. apply sum_zero. intros i _. apply IH. lia.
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

#[export] Instance times_G_agrees bound k j : Proper (agree bound ==> agree bound) (times_G k j).
Proof. intros f g same n low. apply sum_ext. intros i _. apply same. lia. Qed.

#[export] Instance times_minus_agrees bound j : Proper (agree bound ==> agree bound) (times_minus j).
Proof. intros f g same n low. unfold times_minus. rewrite !same; lia. Qed.

#[export] Instance times_agrees bound k factors : Proper (agree bound ==> agree bound) (times k factors).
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

Lemma large_factor_is_one bound k j f :
  (0 < k)%nat -> bound < Z.of_nat j -> starts_at_zero f -> agree bound (times_G k j f) f.
Proof.
  intros positive large starts n low. destruct k; [lia |]. unfold times_G.
  rewrite sum_first, sum_zero by (intros; apply starts; nia). rewrite Z.add_0_r. f_equal. lia.
Qed.

(** The order of the factors does not matter *)

Lemma times_app k first second f : times k (first ++ second) f = times k first (times k second f).
Proof. apply fold_right_app. Qed.

Lemma times_in_any_order k factors reordered f :
  Permutation factors reordered -> forall n, times k factors f n = times k reordered f n.
Proof.
  induction 1 as [| j ? ? _ IH | i j | ? ? ? _ first _ second]; intros n; simpl; unfold times_G.
  - reflexivity.
  - apply sum_ext. auto.
  - rewrite sum_swap. do 2 (apply sum_ext; intros ? _). f_equal. lia.
  - rewrite first. apply second.
Qed.

Lemma times_minus_commutes k j factors f n :
  times k factors (times_minus j f) n = times_minus j (times k factors f) n.
Proof.
  revert n. induction factors as [| x rest IH]; intros n; [reflexivity |].
  unfold times_minus at 2. simpl. unfold times_G. rewrite <- sum_sub. apply sum_ext. intros i _.
  rewrite IH. unfold times_minus. do 2 f_equal. lia.
Qed.

(* (1 - q^j) G_j = 1 - q^(kj). *)
Lemma G_telescopes k j f n : times_minus j (times_G k j f) n = times_minus (k * j) f n.
Proof.
  unfold times_minus, times_G. induction k as [| k IH]; cbn [sum].
  - simpl. rewrite Z.sub_0_r. lia.
  - replace (n - Z.of_nat j - Z.of_nat k * Z.of_nat j) with (n - Z.of_nat (S k * j)) by lia.
    rewrite Nat2Z.inj_mul in IH. lia.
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

Lemma times_G_nonnegative bound k j f : nonnegative bound f -> nonnegative bound (times_G k j f).
Proof. intros holds n low. apply sum_nonnegative. intros i _. apply holds. lia. Qed.

Lemma times_nonnegative bound k factors f : nonnegative bound f -> nonnegative bound (times k factors f).
Proof. intros holds. induction factors; simpl; auto using times_G_nonnegative. Qed.

(** Series that absorb 1 - q^step: their coefficients do not fall over that step *)

Definition rises_over (step : nat) (bound : Z) (f : series) : Prop := nonnegative bound (times_minus step f).

Lemma steps_add_up first second bound f :
  rises_over first bound f -> rises_over second bound f -> rises_over (first + second) bound f.
Proof.
  intros over_first over_second n low.
  specialize (over_first n low). specialize (over_second (n - Z.of_nat first)).
  unfold times_minus in *. rewrite Nat2Z.inj_add, Z.sub_add_distr. lia.
Qed.

Lemma steps_repeat count step bound f : rises_over step bound f -> rises_over (count * step) bound f.
Proof.
  intros rises. induction count; [| apply steps_add_up; assumption].
  intros n _. unfold times_minus. simpl. rewrite Z.sub_0_r. lia.
Qed.

(** A finite product has a degree *)

Definition ends_at (degree : Z) (f : series) : Prop := forall n, degree < n -> f n = 0.

Lemma one_minus_q_ends : ends_at 1 one_minus_q.
Proof.
  intros n high. unfold one_minus_q, times_minus, one.
  destruct (Z.eqb_spec n 0), (Z.eqb_spec (n - Z.of_nat 1) 0); lia.
Qed.

Lemma times_ends degree factors f :
  ends_at degree f -> ends_at (degree + Z.of_nat (list_sum factors)) (times 2 factors f).
Proof.
  intros ends. induction factors as [| j rest IH]; intros n high; simpl in *.
  - apply ends. lia.
  - rewrite two_terms, !IH; lia.
Qed.
