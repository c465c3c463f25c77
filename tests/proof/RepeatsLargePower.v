(* With repeats, step 2. If m or m + 1 is a power P >= 4 of k >= 3, then the lead of m is never negative.

   The chain of 1, as far as it goes below P, turns 1 - q into 1 - q^P. If P is even, the chain of 2
   absorbs that. If P is odd, the chains of 2 and 3 do, or those of 2 and 5 when k = 3. *)
From DistinctParts Require Import Lead.

Section LargePower.
  Variables k m e n : nat.
  Hypothesis repeats : 3 <= k.
  Hypothesis large : 4 <= k ^ e.
  Hypothesis m_or_next : m = k ^ e \/ S m = k ^ e.

  Let absorbs (step : nat) : Prop := rises_over step (Z.of_nat n) (other_chains k m e n).

  Lemma absorbs_even half : absorbs (half * 2).
  Proof. apply steps_repeat, other_chain_absorbs; try lia. apply (between_powers k 0); simpl; lia. Qed.

  Lemma absorbs_three_or_five half : k ^ e = 2 * half + 1 -> absorbs 3 \/ absorbs 5.
  Proof.
    intros odd. destruct (Nat.eq_dec k 3) as [three | more].
    - assert (no_power : ~ power_of k 5) by (rewrite three; apply (between_powers 3 1); simpl; lia).
      assert (5 <> k ^ e) by (intros five; apply no_power; exists e; exact five).
      right. apply other_chain_absorbs; assumption || lia.
    - left. apply other_chain_absorbs; try lia. apply (between_powers k 0); simpl; lia.
  Qed.

  Lemma absorbs_the_power : absorbs (k ^ e).
  Proof.
    destruct (Nat.Even_or_Odd (k ^ e)) as [[half even] | [half odd]].
    - replace (k ^ e) with (half * 2) by lia. apply absorbs_even.
    - destruct (absorbs_three_or_five half odd).
      + replace (k ^ e) with (3 + (half - 1) * 2) by lia. apply steps_add_up, absorbs_even. assumption.
      + replace (k ^ e) with (5 + (half - 2) * 2) by lia. apply steps_add_up, absorbs_even. assumption.
  Qed.
End LargePower.

Theorem large_power most m e n :
  2 <= most -> 4 <= S most ^ e -> m = S most ^ e \/ S m = S most ^ e -> (0 <= lead most m n)%Z.
Proof. intros. apply lead_from_rising, (rises_at_a_power _ m e), absorbs_the_power; lia. Qed.
