-- `count` has one type for all its uses. A use that is wrong anyway says nothing more about it.
count = 1
wrong = count > 0 && 'x'   -- expect: error mismatch
right = count + 1
