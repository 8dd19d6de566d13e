-- Prints what GHC knows of some modules, as the JSON of `Facts` in `facts.rs`.
-- Its arguments are GHC's library folder and the names of the modules.
{-# LANGUAGE LambdaCase #-}
module Main (main) where

import Data.List (intercalate)
import qualified Data.Map as Map
import Data.Maybe (maybeToList)
import System.Environment (getArgs)

import Control.Monad.IO.Class (liftIO)
import GHC
import GHC.Builtin.Names (constraintKindTyConKey, hasKey, liftedTypeKindTyConKey, tYPETyConKey)
import GHC.Builtin.Types.Prim (funTyCon)
import GHC.Core.Class (classTvsFds)
import GHC.Core.Coercion.Axiom
import GHC.Core.ConLike (ConLike (..))
import GHC.Core.DataCon
import GHC.Core.FamInstEnv (FamInst (..))
import GHC.Core (isOrphan)
import GHC.Core.InstEnv (instanceSig, is_orphan)
import GHC.Core.TyCo.Rep (TyLit (..), Type (..))
import GHC.Core.TyCon
import GHC.Core.Type
import GHC.Data.FastString (unpackFS)
import GHC.Driver.Types (tyThingParent_maybe)
import GHC.Tc.Utils.TcType (tcSplitPhiTy, tcSplitForAllVarBndrs)
import GHC.Types.Basic (Fixity (..), FixityDirection (..))
import GHC.Types.Name
import GHC.Types.Unique (getKey, getUnique)
import GHC.Types.Unique.Set (nonDetEltsUniqSet)
import GHC.Types.Var

main :: IO ()
main = do
  folder : modules <- getArgs
  runGhc (Just folder) $ do
    _ <- setSessionDynFlags =<< getSessionDynFlags
    setContext [IIDecl (simpleImportDecl (mkModuleName it)) | it <- modules]
    exports <- mapM exportsOf modules
    things <- closure Map.empty (concat exports)
    -- GHC reads interfaces lazily, so it knows every instance only now.
    infos <- mapM (getInfo True) (Map.keys things)
    liftIO . putStrLn $ object
      [ ("exports", object (zip modules (map (list . map name) exports)))
      , ("things", list [thing it fixity | Just (it, fixity, _, _, _) <- infos])
      , ("instances", list (concat [instancesOf it cs fs | Just (it, _, cs, fs, _) <- infos]))
      , ("orphans", list (concat [ instancesOf it (filter mayBeUnseen cs) []
                                 | Just (it, _, cs, _, _) <- infos ]))
      ]

exportsOf :: String -> Ghc [Name]
exportsOf it = maybe [] modInfoExports <$> (getModuleInfo =<< findModule (mkModuleName it) Nothing)

-- The given names, and the types and classes that their declarations lead to.
closure :: Map.Map Name TyThing -> [Name] -> Ghc (Map.Map Name TyThing)
closure known [] = pure known
closure known (next : rest)
  | next `Map.member` known = closure known rest
  | otherwise = getInfo True next >>= \case
      Nothing -> closure known rest
      Just (it, _, instances, _, _) -> do
        let contexts = [context | (_, cs, _, _) <- map instanceSig instances, context <- cs]
            mentioned = concatMap (nonDetEltsUniqSet . tyConsOfType) (typeOf it : contexts)
        closure (Map.insert next it known) (map getName mentioned ++ rest)

-- Declarations

thing :: TyThing -> Fixity -> Json
thing it (Fixity _ precedence side) = object
  [ ("id", name (getName it))
  , ("fixity", string (keyword side ++ " " ++ show precedence))
  , ("parent", maybe "null" (name . getName) (parent it))
  , ("ty", ty (typeOf it))
  , ("shape", shape it)
  ]
  where
    keyword = \case { InfixL -> "infixl"; InfixR -> "infixr"; InfixN -> "infix" }
    parent (AConLike (PatSynCon _)) = Nothing
    parent other = tyThingParent_maybe other

-- A type's is its kind.
typeOf :: TyThing -> Type
typeOf = \case
  AnId it -> idType it
  AConLike (RealDataCon it) -> dataConNonlinearType it
  ATyCon it -> tyConKind it
  _ -> liftedTypeKind

shape :: TyThing -> Json
shape = \case
  AConLike (RealDataCon it) -> variant "Constructor" $ object
    [ ("strict", list (map (bool . isStrict) (dataConImplBangs it)))
    , ("labels", list (map (string . unpackFS . flLabel) (dataConFieldLabels it)))
    ]
  AConLike (PatSynCon _) -> string "PatternSynonym"
  ATyCon it -> typeShape it
  _ -> string "Variable"
  where isStrict = \case { HsLazy -> False; _ -> True }

typeShape :: TyCon -> Json
typeShape it
  | it `hasKey` liftedTypeKindTyConKey || it `hasKey` constraintKindTyConKey = string "Kind"
  | Just owner <- tyConClass_maybe it = variant "Class" $ object
      [ ("superclasses", rule vars (classSCTheta owner) applied)
      , ("dependencies", list (map dependency (snd (classTvsFds owner))))
      , ("roles", roles)
      ]
  | Just rhs <- synTyConRhs_maybe it = variant "Synonym" (equation vars applied (ty rhs))
  | isFamilyTyCon it = variant "Family" $ object
      [ ("arity", show (tyConArity it))
      , ("is_open", bool (isOpenFamilyTyCon it))
      , ("injective", list [show at | (at, True) <- zip [0 :: Int ..] injective])
      , ("equations", list (map branch branches))
      ]
  | otherwise = variant "Data" $ object
      [ ("is_newtype", bool (isNewTyCon it))
      , ("is_empty", bool (isAlgTyCon it && null (tyConDataCons it)))
      , ("constructors", list (map (name . getName) (tyConDataCons it)))
      , ("roles", roles)
      ]
  where
    vars = tyConTyVars it
    applied = con (name (getName it)) (map (ty . mkTyVarTy) vars)
    axiom = maybeToList (isClosedSynFamilyTyConWithAxiom_maybe it)
    branches = concatMap (fromBranches . coAxiomBranches) axiom
    branch one = equation (cab_tvs one) (ty (TyConApp it (cab_lhs one))) (ty (cab_rhs one))
    injective = concat [flags | isTypeFamilyTyCon it, Injective flags <- [tyConInjectivityInfo it]]
    dependency (from, to) = list [places from, places to]
    places some = list [show at | (at, var) <- zip [0 :: Int ..] vars, var `elem` some]
    roles = list (map (string . role) (tyConRoles it))
    role = \case { Nominal -> "nominal"; Representational -> "representational"; _ -> "phantom" }

-- Those of a class or a type family.
instancesOf :: TyThing -> [ClsInst] -> [FamInst] -> [Json]
instancesOf (ATyCon it) instances equations =
  [ rule vars context (ty (TyConApp it arguments))
  | (vars, context, owner, arguments) <- map instanceSig instances, getName owner == getName it ]
  ++ [ equation (fi_tvs one) (ty (TyConApp it (fi_tys one))) (ty (fi_rhs one))
     | one <- equations, fi_fam one == getName it ]
instancesOf _ _ _ = []

-- The orphans of these modules come with the Prelude, or with each module that has `Text`.
mayBeUnseen :: ClsInst -> Bool
mayBeUnseen it = isOrphan (is_orphan it)
  && homeOf (getName it) `notElem` ["GHC.Float", "Data.Text", "Data.Text.Show"]

-- Types

ty :: Type -> Json
ty it
  | Just expansion <- tcView it = ty expansion
  | (binders, rest) <- tcSplitForAllVarBndrs it, (context, body) <- tcSplitPhiTy rest
  , not (null binders && null context) = scheme binders context (ty body)
ty (TyVarTy var) = variant "Var" (variable var)
ty (AppTy function argument) = variant "App" (list [ty function, ty argument])
ty (FunTy _ _ from to) = con (wired "->") [ty from, ty to]
ty (TyConApp it arguments)
  -- tyfam has only lifted types.
  | it `hasKey` tYPETyConKey = con (wired "Type") []
  | it `hasKey` constraintKindTyConKey = con (wired "Constraint") []
  -- The arrow's first arguments are its multiplicity and two representations.
  | it == funTyCon = con (wired "->") (map ty (drop 3 arguments))
  | head (getOccString it) `elem` "([" || getOccString it `elem` ["~", ":"] =
      con (wired (['\'' | isPromotedDataCon it] ++ getOccString it)) (map ty arguments)
  | otherwise = con (name (getName it)) (map ty arguments)
ty (CastTy inner _) = ty inner
ty (LitTy (NumTyLit it)) = con (wired (show it)) []
ty (LitTy (StrTyLit it)) = con (wired (show (unpackFS it))) []
ty _ = con (wired "coercion") []

con :: Json -> [Json] -> Json
con it arguments = variant "Con" (list [it, list arguments])

scheme :: [TyVarBinder] -> [Type] -> Json -> Json
scheme binders context body = variant "Forall" $ object
  [("binders", list (map binder binders)), ("context", list (map ty context)), ("body", body)]
  where
    binder (Bndr var flag) = object
      [("var", variable var), ("kind", ty (varType var)), ("is_specified", bool (flag /= Inferred))]

-- Nobody can apply an instance or an equation to types, so its variables have no order.
rule :: [TyVar] -> [Type] -> Json -> Json
rule vars = scheme [Bndr var Inferred | var <- vars]

equation :: [TyVar] -> Json -> Json -> Json
equation vars left right = rule vars [] (con (wired "=") [left, right])

variable :: TyVar -> Json
variable var = string (getOccString var ++ "_" ++ show (getKey (getUnique var)))

name :: Name -> Json
name it = identity (isValName it) (homeOf it) (getOccString it)

homeOf :: Name -> String
homeOf = moduleNameString . moduleName . nameModule

wired :: String -> Json
wired = identity False ""

identity :: Bool -> String -> String -> Json
identity isTerm home spelling =
  object [("is_term", bool isTerm), ("home", string home), ("spelling", string spelling)]

-- JSON

type Json = String

object :: [(String, Json)] -> Json
object fields = "{" ++ intercalate "," [string key ++ ":" ++ value | (key, value) <- fields] ++ "}"

variant :: String -> Json -> Json
variant tag value = object [(tag, value)]

list :: [Json] -> Json
list items = "[" ++ intercalate "," items ++ "]"

bool :: Bool -> Json
bool it = if it then "true" else "false"

-- The names are ASCII, for which Haskell's escapes are JSON's.
string :: String -> Json
string = show
