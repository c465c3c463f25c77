(* From single parts to residues.

   For n > 8, D r t n >= D (r + 1) t n: each part m = r (mod t) occurs at least as often as m + 1.
   For n < t, every part is alone in its class, so D does not depend on t. *)
From DistinctParts Require Import Counting Staircase.

Lemma fewer_of_each (wanted : nat -> bool) fewer : forall more,
  (forall m, wanted m = true -> count_occ Nat.eq_dec fewer m <= count_occ Nat.eq_dec more m) ->
  length (filter wanted fewer) <= length (filter wanted more).
Proof.
  induction fewer as [| x rest IH]; intros more each; simpl in *; [lia |].
  destruct (wanted x) eqn:x_wanted.
  - assert (matched : In x more).
    { apply (count_occ_In Nat.eq_dec). specialize (each x x_wanted). destruct (Nat.eq_dec x x); lia. }
    apply in_split in matched as (before & after & ->). specialize (IH (before ++ after)).
    rewrite filter_app, app_length in *. simpl. rewrite x_wanted. simpl.
    rewrite Nat.add_succ_r. apply le_n_S, IH. intros m m_wanted%each.
    rewrite count_occ_app in *. simpl in m_wanted. destruct (Nat.eq_dec x m); lia.
  - apply IH. intros m m_wanted%each. destruct (Nat.eq_dec x m); lia.
Qed.

Lemma congruent_successors m r t : t <> 0 -> S m mod t = S r mod t -> m mod t = r mod t.
Proof.
  intros positive same. pose proof (Nat.div_mod (S m) t positive). pose proof (Nat.div_mod (S r) t positive).
  rewrite <- (Nat.mod_add m (S r / t)), <- (Nat.mod_add r (S m / t)) by exact positive. f_equal. lia.
Qed.

Lemma next_residue r t n : 1 <= r < t -> 8 < n -> D (S r) t n <= D r t n.
Proof.
  intros range late. unfold D. fold (all_parts n).
  transitivity (length (filter (fun part => part mod t =? S r mod t) (map S (all_parts n)))).
  - apply fewer_of_each. intros [| m] same%Nat.eqb_eq.
    + rewrite (proj1 (count_occ_not_In _ _ _)) by (intros ?%parts_are_in_range; lia). lia.
    + rewrite <- (count_occ_map S Nat.eq_dec) by congruence. apply staircase; [| exact late].
      apply congruent_successors in same; [| lia].
      destruct m; [rewrite !Nat.mod_small in same |]; lia.
  - induction (all_parts n) as [| m others IH]; simpl; [lia |].
    destruct (Nat.eqb_spec (S m mod t) (S r mod t)) as [same%congruent_successors |],
      (Nat.eqb_spec (m mod t) (r mod t)); simpl; lia.
Qed.

Theorem larger_residue r s t n : 1 <= r -> r <= s -> s <= t -> 8 < n -> D s t n <= D r t n.
Proof.
  intros positive. induction 1 as [| s ? IH]; intros within late; [reflexivity |].
  pose proof (next_residue s t n). lia.
Qed.

Theorem large_modulus r t n : 1 <= r <= t -> n < t -> D r t n = A r n.
Proof.
  intros range large. unfold D, A. fold (all_parts n).
  pose proof (fun part => parts_are_in_range part n) as in_range.
  induction (all_parts n) as [| m others IH]; [reflexivity |]. simpl.
  rewrite <- IH by auto using in_cons. specialize (in_range m (in_eq _ _)).
  assert (residue : r mod t = r \/ r = t /\ r mod t = 0).
  { destruct (Nat.eq_dec r t) as [-> |]; [rewrite Nat.mod_same | rewrite Nat.mod_small]; lia. }
  rewrite (Nat.mod_small m) by lia.
  destruct (Nat.eqb_spec m (r mod t)), (Nat.eq_dec m r); simpl; lia.
Qed.
