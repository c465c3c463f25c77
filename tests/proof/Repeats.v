(* The theorem with repeats: once a part may occur twice, a smaller residue never has fewer parts than a larger one.

   Each part m has at least as many copies as m + 1. Step 1 is the case that neither is a power of k = most + 1,
   so that the chain of 1 is whole. Otherwise that power is at least 4 (step 2), or 3 (step 3), or 1 (step 4). *)
From DistinctParts Require Import Lead RepeatsLargePower RepeatsSmallParts Residues.

Lemma lead_at_a_power most m e n :
  2 <= most -> 1 <= m -> m = S most ^ e \/ S m = S most ^ e -> (0 <= lead most m n)%Z.
Proof.
  intros repeats positive m_or_next.
  destruct (Nat.le_gt_cases 4 (S most ^ e)); [apply (large_power most m e); assumption |].
  assert (m = 1 \/ most = 2 /\ (m = 2 \/ m = 3)) as [-> | [-> [-> | ->]]].
  { destruct e as [| e]; [simpl in m_or_next; lia |].
    pose proof (link_rises (S most) (S most) e). cbn [Nat.pow] in *. lia. }
  - apply one_leads_two, repeats.
  - apply two_leads_three.
  - apply three_leads_four.
Qed.

Theorem each_part_leads most m n : 2 <= most -> 1 <= m -> (0 <= lead most m n)%Z.
Proof.
  intros repeats positive. assert (base : 1 < S most) by lia.
  destruct (power_or_not _ m base) as [[e ?] | ?]; [| destruct (power_or_not _ (S m) base) as [[e ?] | ?]].
  1, 2: apply (lead_at_a_power most m e); auto.
  apply lead_from_rising, rises_away_from_powers; assumption.
Qed.

Theorem no_exceptions : no_exceptions_with_repeats.
Proof.
  intros most t r s n repeats positive ordered within.
  apply (residues_fall (concat (limited_partitions most n))); try lia.
  - intros ?%limited_parts_are_in_range. lia.
  - intros m part. pose proof (each_part_leads most m n repeats part). unfold lead, occurrences in *. lia.
Qed.
