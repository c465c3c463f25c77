(* From single parts to residues, for any list of parts.

   If each part m occurs at least as often as m + 1, then the residue r has at least as many parts as
   r + 1: match each m = r (mod t) with m + 1. If every part is below t, each is alone in its class. *)
From Coq Require Import Arith List Lia.

Definition in_class (r t : nat) (parts : list nat) : nat := length (filter (fun part => part mod t =? r mod t) parts).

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

Section Falling.
  Variable parts : list nat.
  Hypothesis no_zero : ~ In 0 parts.
  Hypothesis falling : forall m, 1 <= m -> count_occ Nat.eq_dec parts (S m) <= count_occ Nat.eq_dec parts m.

  Lemma next_residue r t : 1 <= r < t -> in_class (S r) t parts <= in_class r t parts.
  Proof.
    intros range. transitivity (in_class (S r) t (map S parts)).
    - apply fewer_of_each. intros [| m] same%Nat.eqb_eq.
      + rewrite (proj1 (count_occ_not_In _ _ _) no_zero). lia.
      + rewrite <- (count_occ_map S Nat.eq_dec) by congruence. apply falling.
        apply congruent_successors in same; [| lia].
        destruct m; [rewrite !Nat.mod_small in same |]; lia.
    - clear no_zero falling. unfold in_class. induction parts as [| m others IH]; simpl; [lia |].
      destruct (Nat.eqb_spec (S m mod t) (S r mod t)) as [same%congruent_successors |],
        (Nat.eqb_spec (m mod t) (r mod t)); simpl; lia.
  Qed.

  Theorem residues_fall r s t : 1 <= r -> r <= s -> s <= t -> in_class s t parts <= in_class r t parts.
  Proof.
    intros positive. induction 1 as [| s ? IH]; intros within; [reflexivity |].
    pose proof (next_residue s t). lia.
  Qed.
End Falling.

Theorem alone_in_class r t parts :
  1 <= r <= t -> (forall m, In m parts -> 1 <= m < t) -> in_class r t parts = count_occ Nat.eq_dec parts r.
Proof.
  intros range in_range. unfold in_class. induction parts as [| m others IH]; [reflexivity |]. simpl.
  rewrite <- IH by auto using in_cons. specialize (in_range m (in_eq _ _)).
  assert (residue : r mod t = r \/ r = t /\ r mod t = 0).
  { destruct (Nat.eq_dec r t) as [-> |]; [rewrite Nat.mod_same | rewrite Nat.mod_small]; lia. }
  rewrite (Nat.mod_small m) by lia.
  destruct (Nat.eqb_spec m (r mod t)), (Nat.eq_dec m r); simpl; lia.
Qed.
