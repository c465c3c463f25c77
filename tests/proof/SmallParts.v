(* Step 3. For k <= 4, the only negative value that Delta k can have is a -1 at n = k + e.

   Start from the base case, and multiply by the remaining factors one at a time. Each 1 + q^j adds a
   shifted copy, whose only -1 lands on q^(j + e). That coefficient is at least 1 since j >= 13, and no
   other factor draws on it. *)
From DistinctParts Require Import Chains Counting BaseCases.

Definition least (e n : Z) : Z := (if n =? e then -1 else 0)%Z.

(* Up to q^bound, f has at worst a -1 at q^e, and has 1 to spare for each factor still to come. *)
Definition affords (bound e : Z) (to_come : list nat) (f : series) : Prop :=
  forall n, (n <= bound)%Z ->
    (least e n <= f n)%Z /\ forall j, In j to_come -> n = (Z.of_nat j + e)%Z -> (1 <= f n)%Z.

Lemma one_more_factor bound e j to_come f :
  ~ In j to_come -> affords bound e (j :: to_come) f -> affords bound e to_come (times_G 2 j f).
Proof.
  intros once holds n low. rewrite two_terms.
  destruct (holds n low) as [own spare]. destruct (holds (n - Z.of_nat j)%Z) as [copy _]; [lia |].
  pose proof (spare j (in_eq _ _)) as spare_for_j. unfold least in *. split.
  - destruct (Z.eqb_spec n e), (Z.eqb_spec (n - Z.of_nat j) e); lia.
  - intros later member lands. specialize (spare later (in_cons _ _ _ member) lands).
    assert (later <> j) by congruence. destruct (Z.eqb_spec (n - Z.of_nat j) e); lia.
Qed.

Lemma all_the_factors bound e to_come : NoDup to_come ->
  forall f, affords bound e to_come f -> (least e bound <= times 2 to_come f bound)%Z.
Proof.
  induction 1 as [| j later once _ IH]; intros f holds.
  - apply holds. lia.
  - rewrite (times_in_any_order _ _ _ _ (Permutation_cons_append later j)), times_app.
    apply IH, one_more_factor; assumption.
Qed.

Section OneCase.
  Variable case : base_case.
  Hypothesis listed : In case base_cases.
  Variable n : nat.

  Let chosen := chain 2 (a case) (2 + n) ++ chain 2 7 (2 + n) ++ first case.

  Ltac each_case := destruct listed as [<- | [<- | [<- | [<- | []]]]]; cbn [k e a first In] in *.

  Lemma early_or_late j c : In j (chain 2 c (2 + n)) -> j = c \/ j = 2 * c \/ 4 * c <= j.
  Proof. intros [| [| later%chain_rises]]; lia. Qed.

  Lemma chosen_has_no_repeat : NoDup chosen.
  Proof.
    pose proof (sizes case listed). repeat apply no_repeat_across; try (apply chain_has_no_repeat; lia).
    - each_case; repeat constructor; simpl; lia.
    - intros j ?%early_or_late. each_case; lia.
    - intros j in_a [in_seven | in_first]%in_app_or.
      + apply in_chain in in_a as (i & _ & ->). apply in_chain in in_seven as (x & _ & equal).
        apply (no_power_in_chain 2 7 x); [lia | apply (between_powers 2 2); simpl; lia |]. rewrite <- equal.
        each_case; [exists (2 + i) | exists (2 + i) | exists (3 + i) | exists (3 + i)]; simpl; lia.
      + apply early_or_late in in_a. each_case; lia.
  Qed.

  Lemma chosen_are_factors j : In j chosen -> is_factor (k case) j.
  Proof.
    unfold chosen, is_factor. rewrite !in_app_iff.
    intros [?%chain_rises | [?%chain_rises |]]; each_case; lia.
  Qed.

  Lemma small_factors_are_chosen j : is_factor (k case) j -> j < 13 -> In j chosen.
  Proof.
    intros (? & ? & ?) small. unfold chosen. rewrite !in_app_iff. cbn [chain Nat.add In].
    assert (taken : a case = j \/ 2 * a case = j \/ 7 = j \/ In j (first case)) by (each_case; lia).
    tauto.
  Qed.

  Lemma chosen_make_the_start : agree (Z.of_nat n) (times 2 chosen one_minus_q) (start case).
  Proof.
    pose proof (sizes case listed). unfold chosen, start, numerator. rewrite !times_app.
    rewrite (whole_chain_divides _ 2 (a case)), (whole_chain_divides _ 2 7); auto with series zarith. reflexivity.
  Qed.

  Theorem small_part : (least (e case) (Z.of_nat n - Z.of_nat (k case)) <= Delta (k case) n)%Z.
  Proof.
    destruct (take_first (k case) n chosen) as (rest & no_repeat & remaining & ->).
    { each_case; lia. }
    { exact chosen_has_no_repeat. }
    { exact chosen_are_factors. }
    apply all_the_factors; [exact no_repeat |]. intros m low. rewrite chosen_make_the_start by lia.
    pose proof (above_the_floor case listed m) as above. unfold floor, least in *. split.
    - destruct (m =? e case)%Z, (m <? 13 + e case)%Z; lia.
    - intros j [factor not_chosen]%remaining lands.
      assert (~ j < 13) by auto using small_factors_are_chosen.
      destruct (Z.ltb_spec m (13 + e case)), (Z.eqb_spec m (e case)); lia.
  Qed.
End OneCase.
