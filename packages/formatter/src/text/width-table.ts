// Made by `npm run widths`. Runs of code points from 0 on, each as 6 × length + kind, in base 36.
// characters.ts says what the kinds mean.
export const WIDTH_RUNS: string =
  '5c j b 11 b v 1t bj 5i 1j b j 6 b 2qv is 1d f 11 r 17 9 7 9 3d 9 11d y f rp 9 6d f 8d f j 9 7m 7 a 7 g 7 g 7 a ' +
  '1f 4j r 11 2x 1p 1y 7 6 7p 3m 2p a gv 1a 9 7 14 d g 7 s 5d f 7 a 51 4m f ev 1y 7 2f 77 1m 17 f a 41 s 7 1m 7 m ' +
  '7 y f 2j 9 47 m f 7 9 1v x 5d 19 1m 71 44 9 4y 5xl 81 a 7 9 1a r 1d 1g 27 69 d 9 7 9 v 9 41 9 7 9 1p a 7 9 1m ' +
  '7 f v 9 7 9 1a 9 1p f p 22r 6d 9 7 x 7 f 81 16r c7 9 p f 17 9 7 9 p f 6v 9 p f 5j 9 p f 17 9 7 9 p f 2j 9 9j 9 ' +
  'p f b7 f m 4v l 4d 13 ed f 11 f 33j l ev 759 w1 as 1ad f 11 f 6d f 11 f 1d 9 7 9 7 9 7 9 57 f 8v 9 2j 9 2d f ' +
  '11 9 37 f j 9 1j 9 1v 6 f c 4d u 27 b 21 b 3p u 9 1o d f 4j 9 27 l 5p 2f 2a r a l 24 2l 5p b 3p b dp r p 15 2j ' +
  'h 1p7 e 21 b e rd b 47 q n 8 h 8 p n 7v 3r 1v 3l gd b 12j h 1p b 1j b 9p h e 7 z 1j b d b d e d b p b d b 7 h ' +
  'd b j b j h 1e n v b 7 b v 22 1v h d b 7 h 7 b 31 b d b 8 1p 12 d b 8 t 7 b 7 h j b 8 v b d e p h 1v e v e d b ' +
  'v 8 b 7 b 7 b 8 3d b 8 v h e b 8 7 n 8 d 8 p b d 8 d h e h 7 b d b 7 b 7 b 11 b j b 11 8 1p h 2j b d b p 8 7 8 ' +
  'p k 7 8 1v h 81 k 1j b 2d 8 2d 8 1q1 h 257 n 37 e 8j 8 p 8 51 f 1qv m d x 7j 9 7 x 7 f 9d 19 d 2f a 3v 1l 17 9 ' +
  '17 9 17 9 17 9 17 9 17 9 17 9 17 9 5g fp 5r 4e 9 ew 23 zq 4f 9q s f 2k 7 9 ee f g gw x 78 9 8k 6 72 9 ee 1l 82 ' +
  '9 6q 1d 3re8 l 98 1l 1m1 3f 7v a l 7 1s 5d g dd g 11 1f 10v 3f 2j 4qr 1fq2 9wr tmp 1p2 f hq 6f 17 23 v x 7 a ' +
  '41 9 v 9 7 9 d 9 d 9 30d 5f 2p 2m 9 1q 13 2s 5w 9 38 9 q r v 9 mj f 6 9 g2 a7 f 6 51 l 11 f 11 f 11 f j l 18 9 ' +
  '17 1r i d 7wgf p 8 6j r gp 23 2j f 2j 9 2d 8 9 67 1r ip h 21 h 2d 8 d 1q 37 dr k 29 7e r 1k 19 e 2f 12 pr 5k b ' +
  'd 1n 1k b bq b 3q d h 7 n d h 78 t w 25 2w d b 8 b 7 b k x ak b 8 b v8 b 7 ak 1v h q 7 42 17 h d 1b 8 21 b d t ' +
  'd b p e 27 8 b d b 1d h 1j b v n 21 n 1d n d b 7 b p b 11 b j b 11 b e8 81 bq v b 8 n k d q l q 15 j b 7 e l b ' +
  'd b 1k l 10d 13 22 r 8 2l 21 r 9d 1f 1p 13 6p 1f 51 f 21 r d 2f 1j 6l 21 7w 7 1q 7 uw ep 1f 2d f 28 l 1w l 9k ' +
  '9 8 r 2q f 22 r 1q 19 oj 9 h7 4rl 5hs2 5f kae f qqe f ylk 2l 2vq bf3 2ie 6z3 mv8 x 13b2 6p7r';
