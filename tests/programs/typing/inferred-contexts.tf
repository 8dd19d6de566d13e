type family Item a

item :: a -> Item a
item = undefined

isOn x = item x && True  -- expect: type Item a ~ Bool => a -> Bool
nested x = [x, [item x]]  -- expect: type Item [a] ~ a => [a] -> [[a]]

items :: a -> [Item a]
items = undefined

looped x = [x, items x]  -- expect: type a ~ [Item a] => a -> [a]

class Join a b where
  join :: a -> b -> Int

half x = join x undefined  -- expect: error ambiguous

shown = show (1 + 2.0)
unread = show (read "1")  -- expect: error ambiguous
