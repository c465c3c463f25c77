;; The limit on the kernel's speed: aligned v128 loads and adds, from 8 KiB that stay in the nearest cache.
(module
  (memory 1)
  ;; Each round makes 16 additions of 64-bit numbers.
  (func (export "run") (param $rounds i32)
    (local $at i32) (local $a v128) (local $b v128) (local $c v128) (local $d v128)
    (loop $round
      (local.set $at (i32.and (i32.shl (local.get $rounds) (i32.const 7)) (i32.const 8191)))
      (local.set $a (i64x2.add (local.get $a) (i64x2.add (v128.load (local.get $at)) (v128.load offset=16 (local.get $at)))))
      (local.set $b (i64x2.add (local.get $b) (i64x2.add (v128.load offset=32 (local.get $at)) (v128.load offset=48 (local.get $at)))))
      (local.set $c (i64x2.add (local.get $c) (i64x2.add (v128.load offset=64 (local.get $at)) (v128.load offset=80 (local.get $at)))))
      (local.set $d (i64x2.add (local.get $d) (i64x2.add (v128.load offset=96 (local.get $at)) (v128.load offset=112 (local.get $at)))))
      (br_if $round (local.tee $rounds (i32.sub (local.get $rounds) (i32.const 1)))))
    (v128.store (i32.const 0) (i64x2.add (i64x2.add (local.get $a) (local.get $b)) (i64x2.add (local.get $c) (local.get $d))))))
