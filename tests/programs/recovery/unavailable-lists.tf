-- Only the names that an import could provide are excused.
import Graphics.Scene (render, Shape (Circle))  -- expect: error unsupported
import qualified Graphics.Colour as C  -- expect: error unsupported
fine = render Circle C.red
typo = rendr  -- expect: error scope
plain = red  -- expect: error scope
hole = _what  -- expect: error hole
