(* Distinct parts, as the case of at most one copy.

   A k n counts the partitions of n that have the part k, and Delta k = A k - A (k + 1). The series
   of Delta k is q^k (1 - q) times the product of 1 + q^j, over all j but k and k + 1. Its factors
   may be taken in any order, so step 3 can choose some to take first. *)
From DistinctParts Require Export Statement Lead.

Definition all_parts (n : nat) : list nat := concat (partitions n).

Definition A (k n : nat) : nat := count_occ Nat.eq_dec (all_parts n) k.

Definition Delta (k n : nat) : Z := (Z.of_nat (A k n) - Z.of_nat (A (S k) n))%Z.

Lemma at_most_one_copy n : partitions n = limited_partitions 1 n.
Proof.
  unfold partitions, limited_partitions. f_equal. induction (seq 1 n) as [| x rest IH]; [reflexivity |].
  simpl. rewrite IH, app_nil_r. f_equal. symmetry. apply map_id.
Qed.

Lemma parts_are_in_range part n : In part (all_parts n) -> 1 <= part <= n.
Proof. unfold all_parts. rewrite at_most_one_copy. apply limited_parts_are_in_range. Qed.

Lemma Delta_is_the_lead k n : Delta k n = lead 1 k n.
Proof. unfold Delta, A, all_parts. rewrite at_most_one_copy. reflexivity. Qed.

Lemma Delta_as_series k n : 0 < k -> Delta k n = times_minus 1 (without 2 [k; S k] n) (Z.of_nat n - Z.of_nat k)%Z.
Proof.
  intros positive. rewrite Delta_is_the_lead, lead_as_series by exact positive.
  unfold times_W, times_term, times_G. cbn [sum Nat.sub].
  rewrite !Z.mul_0_l, !Z.add_0_l, Z.mul_1_l. f_equal. lia.
Qed.

(** Taking some factors first *)

Definition is_factor (k j : nat) : Prop := j <> 0 /\ j <> k /\ j <> S k.

Theorem take_first k n chosen : 0 < k -> NoDup chosen -> (forall j, In j chosen -> is_factor k j) ->
  exists rest, NoDup rest /\ (forall j, In j rest -> is_factor k j /\ ~ In j chosen) /\
    Delta k n = times 2 rest (times 2 chosen one_minus_q) (Z.of_nat n - Z.of_nat k)%Z.
Proof.
  unfold is_factor. intros positive no_repeat factors.
  exists (sizes_without (chosen ++ [k; S k]) n). split; [apply sizes_have_no_repeat | split].
  - intros j. rewrite in_sizes_without, in_app_iff. simpl. intuition lia.
  - unfold one_minus_q. rewrite <- times_app, (times_in_any_order _ _ _ _ (Permutation_app_comm _ _)).
    rewrite times_minus_commutes, times_app, Delta_as_series by exact positive.
    apply (times_minus_agrees (Z.of_nat n)); [| lia].
    apply take_out; [lia | exact no_repeat |]. intros j ?%factors. simpl. lia.
Qed.
