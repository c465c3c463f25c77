(* Binary notation: the chain of factors 1 + q^j with j = c, 2c, 4c, ... multiplies to 1 / (1 - q^c).

   The chains of two different odd numbers share no factor. *)
From DistinctParts Require Export Series.

Fixpoint chain (c links : nat) : list nat :=
  match links with
  | 0 => []
  | S fewer => c :: chain (2 * c) fewer
  end.

Definition power_of_two (m : nat) : Prop := exists i, m = 2 ^ i.

(** What a chain multiplies to *)

Lemma chain_telescopes bound links : forall c f,
  agree bound (times (chain c links) (times_minus c f)) (times_minus (c * 2 ^ links) f).
Proof.
  induction links as [| fewer IH]; intros c f.
  - rewrite Nat.mul_1_r. reflexivity.
  - assert (squares : agree bound (times_plus c (times_minus c f)) (times_minus (2 * c) f)).
    { intros n _. unfold times_plus, times_minus.
      replace (n - Z.of_nat c - Z.of_nat c)%Z with (n - Z.of_nat (2 * c))%Z by lia. lia. }
    replace (c * 2 ^ S fewer) with (2 * c * 2 ^ fewer) by (simpl; lia).
    rewrite <- IH, <- squares. intros n _.
    rewrite (times_in_any_order _ (chain (2 * c) fewer ++ [c])) by apply Permutation_cons_append.
    rewrite times_app. reflexivity.
Qed.

(* Up to q^bound, a chain with that many links is as good as the infinite one. *)
Lemma whole_chain_cancels bound c links f :
  0 < c -> (bound <= Z.of_nat links)%Z -> starts_at_zero f ->
  agree bound (times_minus c (times (chain c links) f)) f.
Proof.
  intros positive long starts n low.
  rewrite <- times_minus_commutes, (chain_telescopes bound) by exact low.
  assert (links < 2 ^ links) by (apply Nat.pow_gt_lin_r; lia).
  unfold times_minus. rewrite (starts (n - _)%Z); nia.
Qed.

Lemma whole_chain_divides bound c links f :
  0 < c -> (bound <= Z.of_nat links)%Z -> starts_at_zero f ->
  agree bound (times (chain c links) f) (over c f).
Proof. intros. apply quotient_is_unique; auto using whole_chain_cancels with series. Qed.

(** Which numbers a chain holds *)

Lemma in_chain j links : forall c, In j (chain c links) -> exists i, i < links /\ j = c * 2 ^ i.
Proof.
  induction links as [| fewer IH]; intros c member; [contradiction |].
  destruct member as [first | later].
  - exists 0. simpl. lia.
  - destruct (IH _ later) as (i & ? & ?). exists (S i). simpl. lia.
Qed.

Lemma later_links_are_even j c links : In j (chain c links) -> j = c \/ exists half, j = 2 * half /\ c <= half.
Proof.
  intros member. destruct (in_chain _ _ _ member) as ([| i] & _ & ->).
  - left. simpl. lia.
  - right. exists (c * 2 ^ i). pose proof (Nat.pow_nonzero 2 i). simpl. nia.
Qed.

Lemma chain_rises j c links : In j (chain c links) -> c <= j.
Proof. intros member. destruct (later_links_are_even _ _ _ member) as [| (? & ? & ?)]; lia. Qed.

Lemma chain_has_no_repeat links : forall c, 0 < c -> NoDup (chain c links).
Proof.
  induction links as [| fewer IH]; intros c positive; constructor.
  - intros member%chain_rises. lia.
  - apply IH. lia.
Qed.

Lemma odd_part_is_unique c d i : Nat.odd c = true -> Nat.odd d = true ->
  forall j, c * 2 ^ i = d * 2 ^ j -> c = d.
Proof.
  intros [x ?]%Nat.odd_spec [y ?]%Nat.odd_spec.
  induction i as [| i IH]; intros [| j] equal; simpl in equal; try lia.
  apply (IH j). lia.
Qed.

Lemma chain_of_one_holds_powers_of_two j links : In j (chain 1 links) -> power_of_two j.
Proof. intros (i & _ & ->)%in_chain. exists i. lia. Qed.

Lemma odd_chain_holds_no_power_of_two j c links :
  Nat.odd c = true -> c <> 1 -> In j (chain c links) -> ~ power_of_two j.
Proof.
  intros odd not_one (i & _ & ->)%in_chain [x equal].
  apply not_one, (odd_part_is_unique c 1 i odd eq_refl x). lia.
Qed.

Lemma power_of_two_or_not m : power_of_two m \/ ~ power_of_two m.
Proof.
  destruct (Nat.eq_dec m (2 ^ Nat.log2 m)) as [equal | unequal].
  - left. eexists. exact equal.
  - right. intros [i ->]. rewrite Nat.log2_pow2 in unequal; lia.
Qed.

Lemma no_repeat_across (first second : list nat) :
  NoDup first -> NoDup second -> (forall j, In j first -> In j second -> False) -> NoDup (first ++ second).
Proof.
  induction 1 as [| j rest fresh _ IH]; intros second_has_none apart; [exact second_has_none |].
  constructor.
  - intros [| shared]%in_app_or; [contradiction |]. apply (apart j); simpl; auto.
  - apply IH; [assumption |]. intros i ?. apply apart. simpl. auto.
Qed.
