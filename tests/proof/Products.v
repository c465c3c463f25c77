(* The product of G_j over all j but a few, and the factors 1 - q^c that it absorbs.

   It absorbs 1 - q^c if it has the whole chain of c, since that chain cancels 1 - q^c and no other
   factor has a minus sign. Both theorems leave out m and m + 1, and ask when the rest absorbs 1 - q. *)
From DistinctParts Require Export Chains.

Definition sizes_without (omitted : list nat) (n : nat) : list nat :=
  filter (fun j => if in_dec Nat.eq_dec j omitted then false else true) (seq 1 n).

(* Up to q^n, the product of G_j over every j >= 1 that is not omitted. *)
Definition without (k : nat) (omitted : list nat) (n : nat) : series := times k (sizes_without omitted n) one.

Lemma in_sizes_without j omitted n : In j (sizes_without omitted n) <-> 1 <= j <= n /\ ~ In j omitted.
Proof. unfold sizes_without. rewrite filter_In, in_seq. destruct (in_dec _ j omitted); intuition lia. Qed.

Lemma sizes_have_no_repeat omitted n : NoDup (sizes_without omitted n).
Proof. apply NoDup_filter, seq_NoDup. Qed.

Lemma without_starts k omitted n : starts_at_zero (without k omitted n).
Proof. apply times_starts, one_starts. Qed.

Lemma without_from_any_list k omitted n sizes :
  NoDup sizes -> (forall j, In j sizes <-> 1 <= j <= n /\ ~ In j omitted) ->
  agree (Z.of_nat n) (without k omitted n) (times k sizes one).
Proof.
  intros no_repeat members x _. apply times_in_any_order, NoDup_Permutation; auto using sizes_have_no_repeat.
  intros j. rewrite members. apply in_sizes_without.
Qed.

Lemma without_in_any_order k a b n : agree (Z.of_nat n) (without k [a; b] n) (without k [b; a] n).
Proof.
  apply without_from_any_list; [apply sizes_have_no_repeat |]. intros j. rewrite in_sizes_without. simpl. tauto.
Qed.

(** Taking factors out *)

Lemma take_out_one k j omitted n : 0 < k -> 0 < j -> ~ In j omitted ->
  agree (Z.of_nat n) (without k omitted n) (times_G k j (without k (j :: omitted) n)).
Proof.
  intros base positive present. destruct (Nat.le_gt_cases j n).
  - apply (without_from_any_list k omitted n (j :: sizes_without (j :: omitted) n)).
    + constructor; [rewrite in_sizes_without; simpl; tauto | apply sizes_have_no_repeat].
    + intros x. simpl. rewrite in_sizes_without. simpl. destruct (Nat.eq_dec j x) as [<- |]; tauto.
  - rewrite large_factor_is_one by (apply without_starts || lia).
    apply without_from_any_list; [apply sizes_have_no_repeat |].
    intros x. rewrite in_sizes_without. simpl. intuition lia.
Qed.

Lemma take_out k chosen omitted n : 0 < k -> NoDup chosen -> (forall j, In j chosen -> 0 < j /\ ~ In j omitted) ->
  agree (Z.of_nat n) (without k omitted n) (times k chosen (without k (chosen ++ omitted) n)).
Proof.
  intros base. induction 1 as [| j rest fresh _ IH]; intros present; [reflexivity |].
  destruct (present j (in_eq _ _)). rewrite IH by auto using in_cons.
  rewrite (take_out_one k j (rest ++ omitted)) by (rewrite ?in_app_iff; tauto).
  intros x _. rewrite (times_in_any_order _ _ _ _ (Permutation_cons_append rest j)), times_app. reflexivity.
Qed.

(** Whole chains *)

Theorem chain_absorbs k c omitted n : 1 < k -> 0 < c -> (forall i, ~ In (c * k ^ i) omitted) ->
  rises_over c (Z.of_nat n) (without k omitted n).
Proof.
  intros base positive whole. unfold rises_over. rewrite (take_out k (chain k c n)).
  - rewrite whole_chain_cancels by (apply without_starts || lia). apply times_nonnegative, one_nonnegative.
  - lia.
  - apply chain_has_no_repeat; assumption.
  - intros j (i & _ & ->)%in_chain. pose proof (link_rises k c i). split; [lia | apply whole].
Qed.

Corollary rises_away_from_powers k m n : 1 < k -> ~ power_of k m -> ~ power_of k (S m) ->
  rises_over 1 (Z.of_nat n) (without k [m; S m] n).
Proof.
  intros base not_m not_next. apply chain_absorbs; [lia | lia |].
  intros i [| [| []]]; [apply not_m | apply not_next]; exists i; lia.
Qed.

(** The chain of 1, when m or m + 1 is a power k^e that breaks it *)

Section BrokenChain.
  Variables k m e n : nat.
  Hypothesis base : 1 < k.
  Hypothesis large : 3 <= k ^ e.
  Hypothesis m_or_next : m = k ^ e \/ S m = k ^ e.

  (* The product without m, m + 1 and the powers of k below them. *)
  Definition other_chains : series := without k (chain k 1 e ++ [m; S m]) n.

  (* Those powers turn 1 - q into 1 - q^(k^e). *)
  Lemma rises_at_a_power :
    rises_over (k ^ e) (Z.of_nat n) other_chains -> rises_over 1 (Z.of_nat n) (without k [m; S m] n).
  Proof.
    intros absorbs. unfold rises_over. rewrite (take_out k (chain k 1 e)).
    - rewrite chain_telescopes, Nat.mul_1_l. exact absorbs.
    - lia.
    - apply chain_has_no_repeat; lia.
    - intros j (i & below & ->)%in_chain. pose proof (link_rises k 1 i).
      assert (k * k ^ i <= k ^ e) by (apply (Nat.pow_le_mono_r k (S i)); lia).
      assert (2 * k ^ i <= k ^ e) by nia. cbn [In]. lia.
  Qed.

  (* Past its start, a chain holds only multiples of k, so it misses the neighbours of k^e. *)
  Lemma other_chain_absorbs c : 0 < c -> ~ power_of k c -> c <> m -> c <> S m ->
    rises_over c (Z.of_nat n) other_chains.
  Proof.
    intros positive no_power not_m not_next. apply chain_absorbs; [lia | lia |]. intros i.
    assert (not_a_power : forall x, c * k ^ i <> k ^ x).
    { intros x equal. apply (no_power_in_chain k c i base no_power). exists x. exact equal. }
    assert (apart : forall x y, S (k * x) <> k * y) by (intros x y; destruct (Nat.le_gt_cases y x); nia).
    intros [(x & _ & ?)%in_chain | member]%in_app_or; [apply (not_a_power x); lia |].
    specialize (not_a_power e). destruct i as [| i], e as [| f]; cbn [Nat.pow In] in *; try lia.
    pose proof (apart (c * k ^ i) (k ^ f)). pose proof (apart (k ^ f) (c * k ^ i)). lia.
  Qed.
End BrokenChain.
