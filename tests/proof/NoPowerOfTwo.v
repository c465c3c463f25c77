(* Step 1. If neither k nor k + 1 is a power of two, then Delta k is never negative.

   The chain of 1 is whole, and it cancels 1 - q. *)
From DistinctParts Require Import Counting.

Theorem no_power_of_two k n : 0 < k -> ~ power_of 2 k -> ~ power_of 2 (S k) -> (0 <= Delta k n)%Z.
Proof.
  intros positive not_k not_next. rewrite Delta_is_the_lead.
  apply lead_from_rising, rises_away_from_powers; auto.
Qed.
