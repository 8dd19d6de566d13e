-- Monads, `do` and comprehensions: a parser for arithmetic.
--
-- `do` is typed through `>>=`, so it works in any monad. A wanted such as
-- `?m ?a ~ Parser Char` is split by Decomp into `?m ~ Parser` and `?a ~ Char`.

newtype Parser a = Parser {parse :: String -> [(a, String)]}

-- A comprehension always ranges over lists.
instance Functor Parser where
  fmap f p = Parser $ \s -> [(f x, rest) | (x, rest) <- parse p s]

instance Applicative Parser where
  pure x = Parser $ \s -> [(x, s)]
  pf <*> px = pf >>= (<$> px)

instance Monad Parser where
  p >>= next = Parser $ \s -> [result | (x, rest) <- parse p s, result <- parse (next x) rest]

instance MonadFail Parser where
  fail _ = Parser (const [])

-- With nothing to fix the monad, the type is general.
both mx my = do                                   -- expect: type Monad a => a b -> a c -> a (b, c)
  x <- mx
  y <- my
  return (x, y)

-- A pattern that can fail asks for `MonadFail`.
firstOf action = do                               -- expect: type MonadFail a => a [b] -> a b
  x : _ <- action
  return x

anyChar = Parser $ \case                          -- expect: type Parser Char
  [] -> []
  c : rest -> [(c, rest)]

infixr 3 <|>

p <|> q = Parser $ \s -> case parse p s of        -- expect: type Parser a -> Parser a -> Parser a
  [] -> parse q s
  results -> results

satisfy test = do                                 -- expect: type (Char -> Bool) -> Parser Char
  c <- anyChar
  if test c then return c else fail "unexpected character"

symbol c = satisfy (== c)                         -- expect: type Char -> Parser Char
many p = some p <|> pure []                       -- expect: type Parser a -> Parser [a]
some p = (:) <$> p <*> many p                     -- expect: type Parser a -> Parser [a]

chain operand operator = operand >>= more         -- expect: type Parser a -> Parser (a -> a -> a) -> Parser a
  where
    more x = (do f <- operator; y <- operand; more (f x y)) <|> pure x

expression, term, factor :: Parser Integer
expression = chain term ((+) <$ symbol '+' <|> (-) <$ symbol '-')
term = chain factor ((*) <$ symbol '*')
factor = read <$> some (satisfy (`elem` ['0' .. '9'])) <|> symbol '(' *> expression <* symbol ')'

calculate line = [n | (n, "") <- parse expression (filter (/= ' ') line)]   -- expect: type String -> [Integer]

main = do                                         -- expect: type IO ()
  let questions = ["1 + 2 * 3", "(1 + 2) * 3", "1 +"]
  mapM_ (print . calculate) questions
