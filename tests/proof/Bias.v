(* The theorem: for every modulus, a smaller residue has fewer parts than a larger one only at five
   (r, s, n), and from t = 5 on it does so at all five.

   Above n = 8 there is no exception. Up to n = 8 every t > 9 counts as t = 9 does, and the rest is a
   finite computation with the definitions of Statement.v. *)
From Coq Require Import Bool.
From DistinctParts Require Import Counting Staircase Residues.

Theorem larger_residue r s t n : 1 <= r -> r <= s -> s <= t -> 8 < n -> D s t n <= D r t n.
Proof.
  intros positive ordered within late. apply (residues_fall (all_parts n)); try assumption.
  - intros ?%parts_are_in_range. lia.
  - intros m ?. apply staircase; assumption.
Qed.

Theorem large_modulus r t n : 1 <= r <= t -> n < t -> D r t n = A r n.
Proof. intros range large. apply (alone_in_class r t (all_parts n) range). intros m ?%parts_are_in_range. lia. Qed.

Definition exceptions : list (nat * nat * nat) := [(1, 2, 2); (2, 3, 4); (2, 4, 4); (3, 4, 7); (4, 5, 8)].

Definition up_to (last : nat) (holds : nat -> bool) : bool := forallb holds (seq 0 (S last)).

Lemma up_to_holds last holds : up_to last holds = true -> forall x, x <= last -> holds x = true.
Proof. intros all x low. apply (proj1 (forallb_forall _ _) all), in_seq. lia. Qed.

Definition is_listed (r s n : nat) : bool :=
  existsb (fun '(r', s', n') => (r' =? r) && (s' =? s) && (n' =? n)) exceptions.

Lemma listed_is_in r s n : is_listed r s n = true -> In (r, s, n) exceptions.
Proof.
  intros ([[r' s'] n'] & member & same)%existsb_exists.
  rewrite !andb_true_iff, !Nat.eqb_eq in same. destruct same as [[<- <-] <-]. exact member.
Qed.

Lemma every_small_case :
  up_to 9 (fun t => up_to t (fun s => up_to s (fun r => up_to 8 (fun n =>
    implb ((1 <=? r) && (D r t n <? D s t n)) (is_listed r s n))))) = true.
Proof. vm_compute. reflexivity. Qed.

Lemma small_cases t r s n :
  t <= 9 -> n <= 8 -> 1 <= r -> r <= s -> s <= t -> D r t n < D s t n -> In (r, s, n) exceptions.
Proof.
  intros small_t small_n positive%Nat.leb_le ordered within fewer%Nat.ltb_lt.
  pose proof (up_to_holds _ _ every_small_case t small_t) as checked.
  apply up_to_holds with (x := s) in checked; [| exact within].
  apply up_to_holds with (x := r) in checked; [| exact ordered].
  apply up_to_holds with (x := n) in checked; [| exact small_n].
  rewrite positive, fewer in checked. apply listed_is_in, checked.
Qed.

Theorem five_exceptions : only_five_exceptions.
Proof.
  intros t r s n positive ordered within fewer.
  assert (small_n : n <= 8) by (pose proof (larger_residue r s t n); lia).
  destruct (Nat.le_gt_cases t 9); [apply (small_cases t); lia |].
  rewrite !large_modulus in fewer by lia.
  assert (s <= n).
  { apply parts_are_in_range, (count_occ_In Nat.eq_dec). unfold A in fewer. lia. }
  apply (small_cases 9); try lia. rewrite !large_modulus by lia. exact fewer.
Qed.

(* The paper's Corollary 1.3, for every modulus. *)
Corollary smaller_residues_win t r s n : 1 <= r -> r < s -> s <= t -> 8 < n -> D s t n <= D r t n.
Proof.
  intros positive ordered within late. apply Nat.nlt_ge. intros fewer.
  apply (five_exceptions t r s n) in fewer; try assumption.
  destruct fewer as [[=] | [[=] | [[=] | [[=] | [[=] | []]]]]]; lia.
Qed.

Theorem each_is_an_exception t r s n : 5 <= t -> In (r, s, n) exceptions -> D r t n < D s t n.
Proof.
  intros at_least_five listed.
  assert (t = 5 \/ t = 6 \/ t = 7 \/ t = 8 \/ 9 <= t) as [-> | [-> | [-> | [-> |]]]] by lia;
    destruct listed as [[= <- <- <-] | [[= <- <- <-] | [[= <- <- <-] | [[= <- <- <-] | [[= <- <- <-] | []]]]]];
    try rewrite !large_modulus by lia; apply Nat.ltb_lt; vm_compute; reflexivity.
Qed.
