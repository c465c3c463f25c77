(* The lead of the part m over m + 1 is the number of copies of m, less those of m + 1.

   Its series is W_m times the product of G_j over all j but m and m + 1. Here W_m is the sum of
   (i - j) q^(mi + (m + 1) j) over i, j < k. Collecting the terms with i - j = d or -d makes it the sum
   of d q^(md) (1 - q^d) S_(k - d)(q^(2m + 1)) over d < k, where S_a(x) = 1 + x + ... + x^(a - 1). *)
From DistinctParts Require Export Copies.
Local Open Scope Z_scope.

Definition lead (most m n : nat) : Z :=
  Z.of_nat (occurrences m (limited_partitions most n)) - Z.of_nat (occurrences (S m) (limited_partitions most n)).

(* f times the term of W_m that belongs to d. *)
Definition times_term (k m d : nat) (f : series) : series :=
  fun n => Z.of_nat d * times_G (k - d) (2 * m + 1) (times_minus d f) (n - Z.of_nat m * Z.of_nat d).

Definition times_W (k m : nat) (f : series) : series := fun n => sum k (fun d => times_term k m d f n).

#[export] Instance times_W_agrees bound k m : Proper (agree bound ==> agree bound) (times_W k m).
Proof.
  intros f g same n low. apply sum_ext. intros d _. unfold times_term. f_equal.
  apply (times_G_agrees bound); [rewrite same; reflexivity | lia].
Qed.

Lemma W_is_the_difference k m f n :
  times_copies k m (times_G k (S m) f) n - times_copies k (S m) (times_G k m f) n = times_W k m f n.
Proof.
  set (g i j := f (n - Z.of_nat i * Z.of_nat m - Z.of_nat j * Z.of_nat (S m))).
  transitivity (sum k (fun i => sum k (fun j => Z.of_nat i * g i j)) -
    sum k (fun j => sum k (fun i => Z.of_nat j * g i j))).
  { unfold times_copies, times_G, g.
    f_equal; apply sum_ext; intros ? _; rewrite sum_scale; apply sum_ext; intros ? _; do 2 f_equal; lia. }
  transitivity (sum k (fun i => sum k (fun j => (Z.of_nat i - Z.of_nat j) * g i j))).
  { rewrite (sum_swap k k (fun j i => Z.of_nat j * g i j)), <- sum_sub. apply sum_ext. intros i _.
    rewrite <- sum_sub. apply sum_ext. intros j _. lia. }
  rewrite sum_by_diagonals. apply sum_ext. intros d _. unfold times_term. f_equal.
  apply sum_ext. intros j _. unfold g, times_minus. f_equal; f_equal; lia.
Qed.

Theorem lead_as_series most m n : (0 < m)%nat ->
  lead most m n = times_W (S most) m (without (S most) [m; S m] n) (Z.of_nat n).
Proof.
  intros positive. unfold lead. rewrite !occurrences_as_series, <- W_is_the_difference by lia.
  f_equal; (apply (times_copies_agrees (Z.of_nat n)); [| lia]).
  - rewrite without_in_any_order. apply take_out_one; simpl; lia.
  - apply take_out_one; simpl; lia.
Qed.

Lemma term_is_absorbed k m d bound f : rises_over d bound f -> nonnegative bound (times_term k m d f).
Proof. intros rises n low. apply Z.mul_nonneg_nonneg; [lia |]. apply (times_G_nonnegative _ _ _ _ rises). lia. Qed.

(* A series that absorbs 1 - q absorbs every 1 - q^d, and so all of W_m. *)
Corollary lead_from_rising most m n : (0 < m)%nat ->
  rises_over 1 (Z.of_nat n) (without (S most) [m; S m] n) -> 0 <= lead most m n.
Proof.
  intros positive rises. rewrite lead_as_series by exact positive. apply sum_nonnegative. intros d _.
  apply (term_is_absorbed _ _ _ (Z.of_nat n)); [| lia]. rewrite <- (Nat.mul_1_r d). apply steps_repeat, rises.
Qed.
