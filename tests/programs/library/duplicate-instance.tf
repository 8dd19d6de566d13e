import Data.Word (Word8)
import Text.Printf (PrintfArg)

instance PrintfArg Word8   -- expect: error duplicate
