(* From partitions to series, when each part occurs at most `most` times. Put k = most + 1.

   The copies of the part m, over all partitions of n, have the series q^m + 2 q^(2m) + ... + most q^(most m)
   times the product of G_j over all j but m. *)
From DistinctParts Require Export StatementRepeats Products.

(* f times the sum of i q^(im), over i < k. *)
Definition times_copies (k m : nat) (f : series) : series :=
  fun n => sum k (fun i => Z.of_nat i * f (n - Z.of_nat i * Z.of_nat m))%Z.

#[export] Instance times_copies_agrees bound k m : Proper (agree bound ==> agree bound) (times_copies k m).
Proof. intros f g same n low. apply sum_ext. intros i _. rewrite same; lia. Qed.

Lemma sum_over_pieces {T} (size : list T -> nat) (piece : nat -> list T) count :
  size [] = 0 -> (forall a b, size (a ++ b) = size a + size b) ->
  Z.of_nat (size (flat_map piece (seq 0 count))) = sum count (fun i => Z.of_nat (size (piece i))).
Proof.
  intros empty additive. induction count as [| last IH]; [simpl; lia |].
  rewrite seq_S, flat_map_app, additive. simpl. rewrite app_nil_r. lia.
Qed.

Section Limited.
  Variable most : nat.

  (** Selections from any list, by their sum *)

  Definition adding_up_to (n : Z) (allowed : list nat) : list (list nat) :=
    filter (fun parts => (Z.of_nat (list_sum parts) =? n)%Z) (selections most allowed).

  Lemma by_copies_of_first n x rest :
    adding_up_to n (x :: rest) =
    flat_map (fun i => map (app (repeat x i)) (adding_up_to (n - Z.of_nat i * Z.of_nat x) rest)) (seq 0 (S most)).
  Proof.
    unfold adding_up_to. cbn [selections]. induction (seq 0 (S most)) as [| i more IH]; [reflexivity |].
    simpl. rewrite filter_app, IH. f_equal. clear IH.
    assert (total : list_sum (repeat x i) = i * x) by (induction i; simpl; lia).
    induction (selections most rest) as [| parts others IH]; [reflexivity |]. simpl. rewrite IH, list_sum_app, total.
    destruct (Z.eqb_spec (Z.of_nat (i * x + list_sum parts)) n),
      (Z.eqb_spec (Z.of_nat (list_sum parts)) (n - Z.of_nat i * Z.of_nat x)); reflexivity || lia.
  Qed.

  Lemma selections_as_series allowed : forall n,
    Z.of_nat (length (adding_up_to n allowed)) = times (S most) allowed one n.
  Proof.
    induction allowed as [| x rest IH]; intros n; [destruct n; reflexivity |].
    rewrite by_copies_of_first, (sum_over_pieces (@length _)) by auto using app_length.
    apply sum_ext. intros i _. rewrite map_length. apply IH.
  Qed.

  (** How often one part occurs *)

  Definition occurrences (m : nat) (lists : list (list nat)) : nat := count_occ Nat.eq_dec (concat lists) m.

  Definition copies (m : nat) (allowed : list nat) : series :=
    fun n => Z.of_nat (occurrences m (adding_up_to n allowed)).

  Lemma occurrences_app m a b : occurrences m (a ++ b) = occurrences m a + occurrences m b.
  Proof. unfold occurrences. rewrite concat_app. apply count_occ_app. Qed.

  Lemma occurrences_with_prefix m prefix lists :
    occurrences m (map (app prefix) lists) = occurrences m lists + count_occ Nat.eq_dec prefix m * length lists.
  Proof. unfold occurrences. induction lists; simpl; rewrite ?count_occ_app; lia. Qed.

  Lemma copies_with_one_more_size m x rest n :
    copies m (x :: rest) n =
    (times_G (S most) x (copies m rest) n +
      if Nat.eq_dec m x then times_copies (S most) x (times (S most) rest one) n else 0)%Z.
  Proof.
    unfold copies, times_G, times_copies.
    rewrite by_copies_of_first, (sum_over_pieces (occurrences m)) by auto using occurrences_app.
    destruct (Nat.eq_dec m x); [rewrite <- sum_add | rewrite Z.add_0_r];
      apply sum_ext; intros i _; rewrite occurrences_with_prefix.
    - rewrite count_occ_repeat_eq, <- selections_as_series by assumption. lia.
    - rewrite count_occ_repeat_neq by assumption. lia.
  Qed.

  Lemma no_copies m allowed : ~ In m allowed -> forall n, copies m allowed n = 0%Z.
  Proof.
    induction allowed as [| x rest IH]; intros absent n; [destruct n; reflexivity |].
    apply not_in_cons in absent as [? ?]. rewrite copies_with_one_more_size. unfold times_G.
    rewrite sum_zero by auto. destruct (Nat.eq_dec m x); [contradiction | reflexivity].
  Qed.

  Lemma copies_as_series m before after : ~ In m (before ++ after) -> forall n,
    copies m (before ++ m :: after) n = times_copies (S most) m (times (S most) (before ++ after) one) n.
  Proof.
    induction before as [| x rest IH]; intros once n; cbn [app] in *; rewrite copies_with_one_more_size.
    - unfold times_G. rewrite sum_zero by auto using no_copies. destruct (Nat.eq_dec m m); [reflexivity | congruence].
    - apply not_in_cons in once as [? once]. destruct (Nat.eq_dec m x); [contradiction |].
      rewrite Z.add_0_r. etransitivity; [apply sum_ext; intros i _; apply (IH once) |].
      unfold times_copies. rewrite sum_swap. apply sum_ext. intros i _. rewrite <- sum_scale. f_equal.
      apply sum_ext. intros j _. apply (f_equal (times (S most) (rest ++ after) one)). lia.
  Qed.

  (** The partitions of n *)

  Lemma copies_in_partitions m n :
    Z.of_nat (occurrences m (limited_partitions most n)) = copies m (seq 1 n) (Z.of_nat n).
  Proof.
    unfold copies. do 2 f_equal. apply filter_ext. intros parts.
    destruct (Nat.eqb_spec (list_sum parts) n), (Z.eqb_spec (Z.of_nat (list_sum parts)) (Z.of_nat n)); lia.
  Qed.

  Lemma limited_parts_are_in_range m n : In m (concat (limited_partitions most n)) -> 1 <= m <= n.
  Proof.
    intros occurs%(count_occ_In Nat.eq_dec).
    destruct (in_dec Nat.eq_dec m (seq 1 n)) as [member%in_seq | absent]; [lia |].
    pose proof (copies_in_partitions m n) as none. rewrite no_copies in none by exact absent.
    unfold occurrences in none. lia.
  Qed.

  Lemma occurrences_as_series m n : 0 < m ->
    Z.of_nat (occurrences m (limited_partitions most n)) =
    times_copies (S most) m (without (S most) [m] n) (Z.of_nat n).
  Proof.
    intros positive. rewrite copies_in_partitions. destruct (in_dec Nat.eq_dec m (seq 1 n)) as [member | absent].
    - apply in_split in member as (before & after & split).
      pose proof (seq_NoDup n 1) as no_repeat. rewrite split in *. apply NoDup_remove in no_repeat as [? once].
      rewrite copies_as_series by exact once. symmetry. apply (times_copies_agrees (Z.of_nat n)); [| lia].
      apply without_from_any_list; [assumption |]. intros j.
      assert (range : In j (seq 1 n) <-> 1 <= j <= n) by (rewrite in_seq; lia).
      rewrite split in range. rewrite in_app_iff in *. cbn [In] in *. destruct (Nat.eq_dec m j) as [<- |]; tauto.
    - rewrite no_copies by exact absent. rewrite in_seq in absent. symmetry.
      apply sum_zero. intros [| i] _; [reflexivity |]. rewrite without_starts; nia.
  Qed.
End Limited.
