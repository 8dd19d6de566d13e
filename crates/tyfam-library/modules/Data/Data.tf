-- All of `Data.Typeable`, for which many programs import it. The class `Data` is left out.
module Data.Data (module Data.Data, module Data.Typeable) where

import Data.Typeable

-- unsupported (traversals by `Data`): Data(gfoldl, gunfold, toConstr, dataTypeOf, dataCast1, dataCast2)
-- unsupported (traversals by `Data`): Data(gmapT, gmapQ, gmapQl, gmapQr, gmapQi, gmapM, gmapMp, gmapMo)
-- unsupported (traversals by `Data`): Constr, ConIndex, DataType, Fixity(Prefix, Infix)
-- unsupported (traversals by `Data`): ConstrRep(AlgConstr, IntConstr, FloatConstr, CharConstr)
-- unsupported (traversals by `Data`): DataRep(AlgRep, IntRep, FloatRep, CharRep, NoRep)
-- unsupported (traversals by `Data`): constrFields, constrFixity, constrIndex, constrRep, constrType
-- unsupported (traversals by `Data`): dataTypeConstrs, dataTypeName, dataTypeRep, isAlgType, isNorepType
-- unsupported (traversals by `Data`): fromConstr, fromConstrB, fromConstrM, indexConstr, maxConstrIndex
-- unsupported (traversals by `Data`): mkCharConstr, mkConstr, mkIntegralConstr, mkRealConstr
-- unsupported (traversals by `Data`): mkCharType, mkDataType, mkFloatType, mkIntType, mkNoRepType
-- unsupported (traversals by `Data`): readConstr, repConstr, showConstr, tyconModule, tyconUQname
