(* Notation in base k: the chain of factors G_j with j = c, kc, k^2 c, ... multiplies to 1 / (1 - q^c).

   The chain of 1 holds the powers of k, and the chain of a number that is no power of k holds none. *)
From DistinctParts Require Export Series.

Fixpoint chain (k c links : nat) : list nat :=
  match links with
  | 0 => []
  | S fewer => c :: chain k (k * c) fewer
  end.

Definition power_of (k m : nat) : Prop := exists i, m = k ^ i.

(** What a chain multiplies to *)

Lemma chain_telescopes bound k links : forall c f,
  agree bound (times_minus c (times k (chain k c links) f)) (times_minus (c * k ^ links) f).
Proof.
  induction links as [| fewer IH]; intros c f.
  - rewrite Nat.mul_1_r. reflexivity.
  - replace (c * k ^ S fewer) with (k * c * k ^ fewer) by (simpl; lia).
    rewrite <- IH. intros n _. apply G_telescopes.
Qed.

(* Up to q^bound, a chain with that many links is as good as the infinite one. *)
Lemma whole_chain_cancels bound k c links f :
  1 < k -> 0 < c -> (bound <= Z.of_nat links)%Z -> starts_at_zero f ->
  agree bound (times_minus c (times k (chain k c links) f)) f.
Proof.
  intros base positive long starts. rewrite chain_telescopes. intros n low.
  assert (links < k ^ links) by (apply Nat.pow_gt_lin_r; lia).
  unfold times_minus. rewrite (starts (n - _)%Z); nia.
Qed.

Lemma whole_chain_divides bound k c links f :
  1 < k -> 0 < c -> (bound <= Z.of_nat links)%Z -> starts_at_zero f ->
  agree bound (times k (chain k c links) f) (over c f).
Proof. intros. apply quotient_is_unique; auto using whole_chain_cancels with series. Qed.

(** Which numbers a chain holds *)

Lemma in_chain k j links : forall c, In j (chain k c links) -> exists i, i < links /\ j = c * k ^ i.
Proof.
  induction links as [| fewer IH]; intros c member; [contradiction |].
  destruct member as [first | later].
  - exists 0. simpl. lia.
  - destruct (IH _ later) as (i & ? & ?). exists (S i). simpl. lia.
Qed.

Lemma link_rises k c i : 0 < k -> c <= c * k ^ i.
Proof. pose proof (Nat.pow_nonzero k i). nia. Qed.

Lemma chain_rises k j c links : In j (chain (S k) c links) -> c <= j.
Proof. intros (i & _ & ->)%in_chain. apply link_rises. lia. Qed.

Lemma chain_has_no_repeat k links : 1 < k -> forall c, 0 < c -> NoDup (chain k c links).
Proof.
  intros base. induction links as [| fewer IH]; intros c positive; constructor.
  - intros (i & _ & equal)%in_chain. pose proof (link_rises k (k * c) i). nia.
  - apply IH. lia.
Qed.

Lemma no_power_in_chain k c i : 1 < k -> ~ power_of k c -> ~ power_of k (c * k ^ i).
Proof.
  intros base no_power. induction i as [| i IH]; [rewrite Nat.mul_1_r; exact no_power |].
  replace (c * k ^ S i) with (k * (c * k ^ i)) by (simpl; lia). intros [[| e] equal].
  - apply Nat.eq_mul_1 in equal. lia.
  - apply IH. exists e. apply Nat.mul_cancel_l in equal; [exact equal | lia].
Qed.

Lemma between_powers k e m : 0 < k -> k ^ e < m < k ^ S e -> ~ power_of k m.
Proof.
  intros positive between [i ->].
  pose proof (Nat.pow_le_mono_r k i e). pose proof (Nat.pow_le_mono_r k (S e) i). lia.
Qed.

Lemma power_or_not k m : 1 < k -> power_of k m \/ ~ power_of k m.
Proof.
  intros base. destruct (in_dec Nat.eq_dec m (map (Nat.pow k) (seq 0 m))) as [member | absent].
  - left. apply in_map_iff in member as (i & <- & _). exists i. reflexivity.
  - right. intros [i ->]. apply absent, in_map, in_seq. pose proof (Nat.pow_gt_lin_r k i). lia.
Qed.

Lemma no_repeat_across (first second : list nat) :
  NoDup first -> NoDup second -> (forall j, In j first -> In j second -> False) -> NoDup (first ++ second).
Proof.
  induction 1 as [| j rest fresh _ IH]; intros second_has_none apart; [exact second_has_none |].
  constructor.
  - intros [| shared]%in_app_or; [contradiction |]. apply (apart j); simpl; auto.
  - apply IH; [assumption |]. intros i ?. apply apart. simpl. auto.
Qed.
