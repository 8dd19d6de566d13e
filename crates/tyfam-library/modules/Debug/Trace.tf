-- Printing from pure code, to see what it does.
module Debug.Trace where

trace, traceStack :: String -> a -> a
traceShow :: Show a => a -> b -> b
traceId :: String -> String
traceShowId :: Show a => a -> a
traceM :: Applicative f => String -> f ()
traceShowM :: (Show a, Applicative f) => a -> f ()
traceIO, putTraceMsg :: String -> IO ()

-- To the event log

traceEvent, traceMarker :: String -> a -> a
traceEventIO, traceMarkerIO :: String -> IO ()
