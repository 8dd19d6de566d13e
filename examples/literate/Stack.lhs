A stack machine that cannot underflow
=====================================

In a literate file all is prose, except the lines that start with `>`.

> module Stack where

The type of a program says what it does to the stack, which is a nest of pairs.

> data Program before after where
>   Push :: a -> Program s (a, s)
>   Add  :: Program (Int, (Int, s)) (Int, s)
>   Then :: Program r s -> Program s t -> Program r t

Code may also stand in a LaTeX environment. The marks count as spaces, so its
lines are indented to match.

\begin{code}
  run :: Program s t -> s -> t
  run (Push x) s = (x, s)
  run Add (x, (y, s)) = (x + y, s)
  run (Then p q) s = run q (run p s)
\end{code}

With two numbers there is something to add.

> three = run (Push 1 `Then` Push 2 `Then` Add) ()   -- expect: type (Int, ())
