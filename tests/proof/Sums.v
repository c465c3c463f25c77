(* Finite sums of integers: `sum terms g` is g(0) + g(1) + ... + g(terms - 1). *)
From Coq Require Import ZArith Lia.
Local Open Scope Z_scope.

Fixpoint sum (terms : nat) (g : nat -> Z) : Z :=
  match terms with
  | O => 0
  | S last => sum last g + g last
  end.

Lemma sum_ext terms g h : (forall i, (i < terms)%nat -> g i = h i) -> sum terms g = sum terms h.
Proof. induction terms as [| last IH]; intros same; simpl; [| rewrite IH, same]; auto. Qed.

Lemma sum_zero terms g : (forall i, (i < terms)%nat -> g i = 0) -> sum terms g = 0.
Proof. induction terms as [| last IH]; intros zero; simpl; [| rewrite IH, zero]; auto. Qed.

Lemma sum_nonnegative terms g : (forall i, (i < terms)%nat -> 0 <= g i) -> 0 <= sum terms g.
Proof. induction terms as [| last IH]; intros each; simpl; [reflexivity | apply Z.add_nonneg_nonneg; auto]. Qed.

Lemma sum_first terms g : sum (S terms) g = g O + sum terms (fun i => g (S i)).
Proof. induction terms; simpl in *; lia. Qed.

Lemma sum_add terms g h : sum terms (fun i => g i + h i) = sum terms g + sum terms h.
Proof. induction terms; simpl; lia. Qed.

Lemma sum_sub terms g h : sum terms (fun i => g i - h i) = sum terms g - sum terms h.
Proof. induction terms; simpl; lia. Qed.

Lemma sum_scale terms c g : c * sum terms g = sum terms (fun i => c * g i).
Proof. induction terms; simpl; lia. Qed.

Lemma sum_swap rows columns (g : nat -> nat -> Z) :
  sum rows (fun i => sum columns (g i)) = sum columns (fun j => sum rows (fun i => g i j)).
Proof.
  induction rows as [| last IH]; simpl; [symmetry; apply sum_zero; reflexivity |].
  rewrite sum_add, IH. reflexivity.
Qed.

(* The sum of (i - j) g(i, j) over a square, one pair of diagonals i - j = d and j - i = d at a time. *)
Lemma sum_by_diagonals side : forall g : nat -> nat -> Z,
  sum side (fun i => sum side (fun j => (Z.of_nat i - Z.of_nat j) * g i j)) =
  sum side (fun d => Z.of_nat d * sum (side - d) (fun j => g (j + d)%nat j - g j (j + d)%nat)).
Proof.
  induction side as [| side IH]; intros g; [reflexivity |].
  transitivity (sum (S side) (fun d => Z.of_nat d * (g d O - g O d)) +
    sum side (fun i => sum side (fun j => (Z.of_nat i - Z.of_nat j) * g (S i) (S j)))).
  - rewrite !sum_first, <- !Z.add_assoc, <- !sum_add. apply (f_equal2 Z.add); [reflexivity |].
    apply sum_ext. intros i _. rewrite sum_first, Z.add_assoc.
    apply (f_equal2 Z.add); [lia |]. apply sum_ext. intros j _. lia.
  - rewrite IH. cbn [sum]. rewrite Z.add_shuffle0, <- sum_add. apply (f_equal2 Z.add).
    + apply sum_ext. intros d inside. rewrite Nat.sub_succ_l, sum_first by lia. cbn [Nat.add]. lia.
    + replace (S side - side)%nat with 1%nat by lia. reflexivity.
Qed.
