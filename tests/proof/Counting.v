(* From partitions to series.

   A k n counts the partitions of n that have the part k, and Delta k = A k - A (k + 1). The series
   of Delta k is q^k (1 - q) times the product of 1 + q^j, over all j but k and k + 1. Its factors
   may be taken in any order, so the three steps of the proof each choose some to take first. *)
From DistinctParts Require Export Statement Series.

Definition all_parts (n : nat) : list nat := concat (partitions n).

Definition A (k n : nat) : nat := count_occ Nat.eq_dec (all_parts n) k.

Definition Delta (k n : nat) : Z := (Z.of_nat (A k n) - Z.of_nat (A (S k) n))%Z.

(** Subsets of any list, by their sum *)

Definition adding_up_to (n : Z) (allowed : list nat) : list (list nat) :=
  filter (fun parts => (Z.of_nat (list_sum parts) =? n)%Z) (sublists allowed).

Lemma without_and_with n x rest :
  adding_up_to n (x :: rest) = adding_up_to n rest ++ map (cons x) (adding_up_to (n - Z.of_nat x) rest).
Proof.
  unfold adding_up_to. simpl. rewrite filter_app. f_equal.
  induction (sublists rest) as [| parts others IH]; [reflexivity |]. simpl. rewrite IH.
  destruct (Z.eqb_spec (Z.of_nat (x + list_sum parts)) n),
    (Z.eqb_spec (Z.of_nat (list_sum parts)) (n - Z.of_nat x)); reflexivity || lia.
Qed.

Lemma subsets_as_series allowed : forall n, Z.of_nat (length (adding_up_to n allowed)) = times allowed one n.
Proof.
  induction allowed as [| x rest IH]; intros n.
  - destruct n; reflexivity.
  - rewrite without_and_with, app_length, map_length, Nat2Z.inj_add, !IH. reflexivity.
Qed.

Lemma large_parts_are_never_used allowed large : forall n,
  (forall x, In x large -> (n < Z.of_nat x)%Z) -> adding_up_to n (allowed ++ large) = adding_up_to n allowed.
Proof.
  induction allowed as [| x rest IH]; intros n too_large; simpl app.
  - induction large as [| x rest IH]; [reflexivity |].
    assert (none : adding_up_to (n - Z.of_nat x) rest = []).
    { apply length_zero_iff_nil, Nat2Z.inj. rewrite subsets_as_series.
      apply (times_starts _ _ one_starts). specialize (too_large x (in_eq _ _)). lia. }
    rewrite without_and_with, none, app_nil_r. auto using in_cons.
  - rewrite !without_and_with, !IH; auto. intros y member%too_large. lia.
Qed.

Lemma partitions_from_longer_list n last : n <= last -> partitions n = adding_up_to (Z.of_nat n) (seq 1 last).
Proof.
  intros longer. replace last with (n + (last - n)) by lia.
  rewrite seq_app, large_parts_are_never_used by (intros x member%in_seq; lia).
  apply filter_ext. intros parts.
  destruct (Nat.eqb_spec (list_sum parts) n), (Z.eqb_spec (Z.of_nat (list_sum parts)) (Z.of_nat n)); lia.
Qed.

(** How often one part occurs *)

Definition copies (k : nat) (allowed : list nat) : series :=
  fun n => Z.of_nat (count_occ Nat.eq_dec (concat (adding_up_to n allowed)) k).

Lemma copies_without_and_with k x rest n :
  copies k (x :: rest) n =
  (times_plus x (copies k rest) n + if Nat.eq_dec x k then times rest one (n - Z.of_nat x) else 0)%Z.
Proof.
  unfold times_plus, copies. rewrite without_and_with, concat_app, count_occ_app, <- subsets_as_series.
  induction (adding_up_to (n - Z.of_nat x) rest) as [| parts others IH]; cbn [map concat length].
  - simpl. destruct (Nat.eq_dec x k); lia.
  - rewrite !count_occ_app. cbn [count_occ]. destruct (Nat.eq_dec x k); lia.
Qed.

Lemma no_copies k allowed : ~ In k allowed -> forall n, copies k allowed n = 0%Z.
Proof.
  induction allowed as [| x rest IH]; intros absent n.
  - destruct n; reflexivity.
  - apply not_in_cons in absent as [? ?]. rewrite copies_without_and_with. unfold times_plus.
    rewrite !IH by assumption. destruct (Nat.eq_dec x k); [congruence | reflexivity].
Qed.

Lemma copies_as_series k before after : ~ In k (before ++ after) ->
  forall n, copies k (before ++ k :: after) n = times (before ++ after) one (n - Z.of_nat k)%Z.
Proof.
  induction before as [| x rest IH]; intros once n; simpl in *; rewrite copies_without_and_with; unfold times_plus.
  - rewrite !no_copies by exact once. destruct (Nat.eq_dec k k); [reflexivity | congruence].
  - rewrite !IH by tauto. destruct (Nat.eq_dec x k); [tauto |].
    replace (n - Z.of_nat x - Z.of_nat k)%Z with (n - Z.of_nat k - Z.of_nat x)%Z by lia. lia.
Qed.

Lemma A_as_series k n last others : n <= last -> Permutation (seq 1 last) (k :: others) ->
  Z.of_nat (A k n) = times others one (Z.of_nat n - Z.of_nat k)%Z.
Proof.
  intros longer reordered. destruct (Permutation_vs_cons_inv reordered) as (before & after & split).
  unfold A, all_parts. rewrite (partitions_from_longer_list n last longer).
  pose proof (seq_NoDup last 1) as no_repeat. rewrite split in *.
  etransitivity; [apply copies_as_series, NoDup_remove_2, no_repeat |].
  apply times_in_any_order. symmetry. apply Permutation_cons_app_inv with k. symmetry. exact reordered.
Qed.

Lemma Delta_as_series k n last factors : n <= last -> Permutation (seq 1 last) (k :: S k :: factors) ->
  Delta k n = times factors one_minus_q (Z.of_nat n - Z.of_nat k)%Z.
Proof.
  intros longer reordered. unfold Delta.
  rewrite (A_as_series k n last (S k :: factors)) by assumption.
  rewrite (A_as_series (S k) n last (k :: factors)) by (try rewrite perm_swap; assumption).
  unfold one_minus_q. rewrite times_minus_commutes, !times_cons. unfold times_minus.
  set (m := (Z.of_nat n - Z.of_nat k)%Z).
  replace (Z.of_nat n - Z.of_nat (S k))%Z with (m - Z.of_nat 1)%Z by lia.
  replace (m - Z.of_nat 1 - Z.of_nat k)%Z with (m - Z.of_nat (S k))%Z by lia.
  lia.
Qed.

Lemma parts_are_in_range part n : In part (all_parts n) -> 1 <= part <= n.
Proof.
  intros occurs%(count_occ_In Nat.eq_dec).
  destruct (in_dec Nat.eq_dec part (seq 1 n)) as [member%in_seq | absent]; [lia |].
  pose proof (no_copies part _ absent (Z.of_nat n)) as none. unfold copies in none.
  rewrite <- partitions_from_longer_list in none by lia. unfold all_parts in occurs. lia.
Qed.

(** Taking some factors first *)

Definition is_factor (k j : nat) : Prop := j <> 0 /\ j <> k /\ j <> S k.

Lemma bring_to_front (chosen : list nat) : NoDup chosen ->
  forall whole, incl chosen whole -> exists rest, Permutation whole (chosen ++ rest).
Proof.
  induction 1 as [| j others fresh _ IH]; intros whole within; [exists whole; reflexivity |].
  apply incl_cons_inv in within as [member within].
  destruct (IH whole within) as [rest reordered].
  rewrite reordered in member. apply in_app_or in member as [| later]; [contradiction |].
  destruct (in_split _ _ later) as (before & after & ->). exists (before ++ after).
  rewrite reordered, app_assoc, <- Permutation_middle, <- app_assoc. reflexivity.
Qed.

Lemma no_repeat_in_tail (front rest : list nat) :
  NoDup (front ++ rest) -> NoDup rest /\ forall j, In j rest -> ~ In j front.
Proof.
  induction front as [| x others IH]; simpl; [auto |].
  intros [fresh [? apart]%IH]%NoDup_cons_iff. split; [assumption |].
  intros j member [-> |]; [apply fresh, in_or_app; auto | apply (apart j); assumption].
Qed.

Lemma at_most_the_sum j numbers : In j numbers -> j <= list_sum numbers.
Proof. intros (before & after & ->)%in_split. rewrite list_sum_app. simpl. lia. Qed.

Theorem take_first k n chosen : 0 < k -> NoDup chosen -> (forall j, In j chosen -> is_factor k j) ->
  exists rest, NoDup rest /\ (forall j, In j rest -> is_factor k j /\ ~ In j chosen) /\
    Delta k n = times rest (times chosen one_minus_q) (Z.of_nat n - Z.of_nat k)%Z.
Proof.
  unfold is_factor. intros positive no_repeat factors.
  set (last := n + S k + list_sum chosen). set (front := k :: S k :: chosen).
  destruct (bring_to_front front) with (whole := seq 1 last) as [rest reordered].
  { repeat constructor; [intros [| ?%factors] | intros ?%factors | assumption]; lia. }
  { intros j [| [| member]]; apply in_seq; try lia.
    pose proof (at_most_the_sum _ _ member). apply factors in member. lia. }
  destruct (no_repeat_in_tail front rest) as [? apart].
  { apply (Permutation_NoDup reordered), seq_NoDup. }
  exists rest. split; [assumption | split].
  - intros j member. assert (in_range : In j (seq 1 last)) by (rewrite reordered; apply in_or_app; auto).
    apply in_seq in in_range. apply apart in member. simpl in member. intuition lia.
  - rewrite (Delta_as_series k n last (chosen ++ rest)), <- times_app by (assumption || lia).
    apply times_in_any_order, Permutation_app_comm.
Qed.

(* If some of the factors absorb the minus sign of 1 - q, the others cannot bring one back. *)
Corollary absorbed k n chosen : 0 < k -> NoDup chosen -> (forall j, In j chosen -> is_factor k j) ->
  nonnegative (Z.of_nat n) (times chosen one_minus_q) -> (0 <= Delta k n)%Z.
Proof.
  intros positive no_repeat factors no_minus.
  destruct (take_first k n chosen) as (rest & _ & _ & ->); try assumption.
  apply (times_nonnegative _ _ _ no_minus). lia.
Qed.
