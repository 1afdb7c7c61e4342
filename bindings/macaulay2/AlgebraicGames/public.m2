-- Made from include/gametheory.h by `make header`; do not edit.

if not isShared "Projective" then export {"Projective"}
if not isShared "WithRegion" then export {"WithRegion"}
export {"ArcAnswer"}
ArcAnswer = new Type of Answer
fromEngine#"gt_arc" = (context, handle) -> new ArcAnswer from {counterpart => handle
    , "ends" => fromEngine#"gt_real_point_list"(context, plainArcEnds handle)
    , "points" => fromEngine#"gt_real_point_list"(context, plainArcPoints handle)
}
toEngine#"gt_arc" = (context, answer, game) -> answer.counterpart

export {"BoxesAnswer"}
BoxesAnswer = new Type of Answer
fromEngine#"gt_boxes" = (context, handle) -> new BoxesAnswer from {counterpart => handle
    , "inside" => plainBoxesInside handle
    , "outside" => plainBoxesOutside handle
    , "undecided" => plainBoxesUndecided handle
    , "json" => plainBoxesToJson handle
}
toEngine#"gt_boxes" = (context, answer, game) -> answer.counterpart

export {"BranchAnswer"}
BranchAnswer = new Type of Answer
fromEngine#"gt_branch" = (context, handle) -> new BranchAnswer from {counterpart => handle
    , "low" => (item -> if item =!= null then fromEngine#"gt_real"(context, item))(plainBranchLow handle)
    , "high" => (item -> if item =!= null then fromEngine#"gt_real"(context, item))(plainBranchHigh handle)
    , "point" => fromEngine#"gt_real_point"(context, plainBranchPoint handle)
    , "support" => plainBranchSupport handle
}
toEngine#"gt_branch" = (context, answer, game) -> answer.counterpart

export {"ChamberAnswer"}
ChamberAnswer = new Type of Answer
fromEngine#"gt_chamber" = (context, handle) -> new ChamberAnswer from {counterpart => handle
    , "point" => plainChamberPoint handle
    , "stage" => fromEngine#"gt_stage"(context, plainChamberStage handle)
    , "equilibria" => fromEngine#"gt_equilibria"(context, plainChamberEquilibria handle)
}
toEngine#"gt_chamber" = (context, answer, game) -> answer.counterpart

export {"ComponentAnswer"}
ComponentAnswer = new Type of Answer
fromEngine#"gt_component" = (context, handle) -> new ComponentAnswer from {counterpart => handle
    , "dim" => plainComponentDim handle
    , "point count" => plainComponentPointCount handle
    , "points" => plainComponentPoints handle
    , "continuum count" => plainComponentContinuumCount handle
    , "continua" => plainComponentContinua handle
    , "players" => plainComponentPlayers handle
    , "minimizers" => apply(plainComponentMinimizers handle, item -> fromEngine#"gt_equilibrium"(context, item))
    , "maximizers" => apply(plainComponentMaximizers handle, item -> fromEngine#"gt_equilibrium"(context, item))
}
toEngine#"gt_component" = (context, answer, game) -> answer.counterpart

export {"CurveAnswer"}
CurveAnswer = new Type of Answer
fromEngine#"gt_curve" = (context, handle) -> new CurveAnswer from {counterpart => handle
    , "isolated" => fromEngine#"gt_real_point_list"(context, plainCurveIsolated handle)
    , "proved" => plainCurveIsProved handle
    , "json" => plainCurveToJson handle
    , "arcs" => apply(plainCurveArcs handle, item -> fromEngine#"gt_arc"(context, item))
}
toEngine#"gt_curve" = (context, answer, game) -> answer.counterpart

export {"DiscriminantAnswer"}
DiscriminantAnswer = new Type of Answer
fromEngine#"gt_discriminant" = (context, handle) -> new DiscriminantAnswer from {counterpart => handle
    , "proved" => plainDiscriminantIsProved handle
    , "json" => plainDiscriminantToJson handle
    , "report" => fromEngine#"gt_report"(context, plainDiscriminantReport handle)
    , "factors" => apply(plainDiscriminantFactors handle, item -> fromEngine#"gt_hypersurface"(context, item))
}
toEngine#"gt_discriminant" = (context, answer, game) -> answer.counterpart

export {"DrawingAnswer"}
DrawingAnswer = new Type of Answer
fromEngine#"gt_drawing" = (context, handle) -> new DrawingAnswer from {counterpart => handle
    , "svg" => plainDrawingToSvg handle
    , "tikz" => plainDrawingToTikz handle
}
toEngine#"gt_drawing" = (context, answer, game) -> answer.counterpart

export {"EquilibriumSetAnswer"}
EquilibriumSetAnswer = new Type of Answer
fromEngine#"gt_equilibrium_set" = (context, handle) -> new EquilibriumSetAnswer from {counterpart => handle
    , "equilibria" => fromEngine#"gt_equilibria"(context, plainEquilibriumSetEquilibria handle)
    , "complete" => plainEquilibriumSetIsComplete handle
    , "proved" => plainEquilibriumSetIsProved handle
    , "json" => plainEquilibriumSetToJson handle
    , "components" => apply(plainEquilibriumSetComponents handle, item -> fromEngine#"gt_component"(context, item))
    , "shapes" => apply(plainEquilibriumSetShapes handle, item -> fromEngine#"gt_shape"(context, item))
}
toEngine#"gt_equilibrium_set" = (context, answer, game) -> answer.counterpart

export {"EventAnswer"}
EventAnswer = new Type of Answer
fromEngine#"gt_event" = (context, handle) -> new EventAnswer from {counterpart => handle
    , "kind" => plainEventKind handle
    , "player" => plainEventPlayer handle
    , "strategy" => plainEventStrategy handle
    , "support" => plainEventSupport handle
}
toEngine#"gt_event" = (context, answer, game) -> answer.counterpart

export {"ExistenceAnswer"}
ExistenceAnswer = new Type of Answer
fromEngine#"gt_existence" = (context, handle) -> new ExistenceAnswer from {counterpart => handle
    , "exists" => plainExistenceExists handle
    , "point" => (item -> if item =!= null then fromEngine#"gt_real_point"(context, item))(plainExistencePoint handle)
    , "proved" => plainExistenceIsProved handle
    , "json" => plainExistenceToJson handle
}
toEngine#"gt_existence" = (context, answer, game) -> answer.counterpart

export {"GenericVarietyAnswer"}
GenericVarietyAnswer = new Type of Answer
fromEngine#"gt_generic_variety" = (context, handle) -> new GenericVarietyAnswer from {counterpart => handle
    , "dim" => plainGenericVarietyDim handle
    , "degree" => plainGenericVarietyDegree handle
    , "genus" => plainGenericVarietyGenus handle
    , "proved" => plainGenericVarietyIsProved handle
    , "json" => plainGenericVarietyToJson handle
}
toEngine#"gt_generic_variety" = (context, answer, game) -> answer.counterpart

export {"HypersurfaceAnswer"}
HypersurfaceAnswer = new Type of Answer
fromEngine#"gt_hypersurface" = (context, handle) -> new HypersurfaceAnswer from {counterpart => handle
    , "polynomial" => fromEngine#"gt_polynomial"(context, plainHypersurfacePolynomial handle)
    , "events" => apply(plainHypersurfaceEvents handle, item -> fromEngine#"gt_event"(context, item))
}
toEngine#"gt_hypersurface" = (context, answer, game) -> answer.counterpart

export {"NashFamilyAnswer"}
NashFamilyAnswer = new Type of Answer
fromEngine#"gt_nash_family" = (context, handle) -> new NashFamilyAnswer from {counterpart => handle
    , "proved" => plainNashFamilyIsProved handle
    , "json" => plainNashFamilyToJson handle
    , "report" => fromEngine#"gt_report"(context, plainNashFamilyReport handle)
    , "values" => apply(plainNashFamilyValues handle, item -> fromEngine#"gt_real"(context, item))
    , "on intervals" => apply(plainNashFamilyOnIntervals handle, item -> fromEngine#"gt_stage"(context, item))
    , "at values" => apply(plainNashFamilyAtValues handle, item -> fromEngine#"gt_stage"(context, item))
    , "branches" => apply(plainNashFamilyBranches handle, item -> fromEngine#"gt_branch"(context, item))
}
toEngine#"gt_nash_family" = (context, answer, game) -> answer.counterpart

export {"PhaseDiagramAnswer"}
PhaseDiagramAnswer = new Type of Answer
fromEngine#"gt_phase_diagram" = (context, handle) -> new PhaseDiagramAnswer from {counterpart => handle
    , "proved" => plainPhaseDiagramIsProved handle
    , "json" => plainPhaseDiagramToJson handle
    , "report" => fromEngine#"gt_report"(context, plainPhaseDiagramReport handle)
    , "discriminant" => fromEngine#"gt_discriminant"(context, plainPhaseDiagramDiscriminant handle)
    , "walls" => plainPhaseDiagramWalls handle
    , "chambers" => apply(plainPhaseDiagramChambers handle, item -> fromEngine#"gt_chamber"(context, item))
}
toEngine#"gt_phase_diagram" = (context, answer, game) -> answer.counterpart

export {"QualitiesAnswer"}
QualitiesAnswer = new Type of Answer
fromEngine#"gt_qualities" = (context, handle) -> new QualitiesAnswer from {counterpart => handle
    , "strict" => plainQualitiesIsStrict handle
    , "quasi strict" => plainQualitiesIsQuasiStrict handle
    , "regular" => plainQualitiesIsRegular handle
    , "undominated" => plainQualitiesIsUndominated handle
    , "perfect" => plainQualitiesIsPerfect handle
    , "index" => plainQualitiesIndex handle
}
toEngine#"gt_qualities" = (context, answer, game) -> answer.counterpart

export {"RefinedComponentAnswer"}
RefinedComponentAnswer = new Type of Answer
fromEngine#"gt_refined_component" = (context, handle) -> new RefinedComponentAnswer from {counterpart => handle
    , "component" => fromEngine#"gt_component"(context, plainRefinedComponentComponent handle)
    , "index" => plainRefinedComponentIndex handle
    , "has perfect" => plainRefinedComponentHasPerfect handle
    , "perfect" => (item -> if item =!= null then fromEngine#"gt_equilibrium"(context, item))(plainRefinedComponentPerfect handle)
}
toEngine#"gt_refined_component" = (context, answer, game) -> answer.counterpart

export {"RefinementAnswer"}
RefinementAnswer = new Type of Answer
fromEngine#"gt_refinement" = (context, handle) -> new RefinementAnswer from {counterpart => handle
    , "equilibria" => fromEngine#"gt_equilibria"(context, plainRefinementEquilibria handle)
    , "complete" => plainRefinementIsComplete handle
    , "proved" => plainRefinementIsProved handle
    , "json" => plainRefinementToJson handle
    , "qualities" => apply(plainRefinementQualities handle, item -> fromEngine#"gt_qualities"(context, item))
    , "components" => apply(plainRefinementComponents handle, item -> fromEngine#"gt_refined_component"(context, item))
    , "perfect subsets" => plainRefinementPerfectSubsets handle
}
toEngine#"gt_refinement" = (context, answer, game) -> answer.counterpart

export {"RegionAnswer"}
RegionAnswer = new Type of Answer
fromEngine#"gt_region" = (context, handle) -> new RegionAnswer from {counterpart => handle
    , "text" => plainRegionToString handle
    , "proved" => plainRegionIsProved handle
    , "json" => plainRegionToJson handle
    , "cells" => apply(plainRegionCells handle, item -> fromEngine#"gt_sign_cell"(context, item))
}
toEngine#"gt_region" = (context, answer, game) -> answer.counterpart

export {"ShapeAnswer"}
ShapeAnswer = new Type of Answer
fromEngine#"gt_shape" = (context, handle) -> new ShapeAnswer from {counterpart => handle
    , "loops" => plainShapeLoops handle
    , "maximal" => plainShapeIsMaximal handle
    , "equations" => apply(plainShapeEquations handle, item -> fromEngine#"gt_polynomial"(context, item))
    , "inequalities" => apply(plainShapeInequalities handle, item -> fromEngine#"gt_polynomial"(context, item))
    , "vertices" => apply(plainShapeVertices handle, item -> fromEngine#"gt_equilibrium"(context, item))
    , "ends" => apply(plainShapeEnds handle, item -> fromEngine#"gt_equilibrium"(context, item))
}
toEngine#"gt_shape" = (context, answer, game) -> answer.counterpart

export {"SignCellAnswer"}
SignCellAnswer = new Type of Answer
fromEngine#"gt_sign_cell" = (context, handle) -> new SignCellAnswer from {counterpart => handle
    , "dim" => plainSignCellDim handle
    , "point" => fromEngine#"gt_real_point"(context, plainSignCellPoint handle)
    , "text" => plainSignCellToString handle
    , "equations" => apply(plainSignCellEquations handle, item -> fromEngine#"gt_polynomial"(context, item))
    , "strict inequalities" => apply(plainSignCellStrictInequalities handle, item -> fromEngine#"gt_polynomial"(context, item))
    , "weak inequalities" => apply(plainSignCellWeakInequalities handle, item -> fromEngine#"gt_polynomial"(context, item))
}
toEngine#"gt_sign_cell" = (context, answer, game) -> answer.counterpart

export {"StageAnswer"}
StageAnswer = new Type of Answer
fromEngine#"gt_stage" = (context, handle) -> new StageAnswer from {counterpart => handle
    , "count" => plainStageCount handle
    , "supports" => apply(plainStageSupports handle, item -> fromEngine#"gt_support"(context, item))
}
toEngine#"gt_stage" = (context, answer, game) -> answer.counterpart

export {"SummaryAnswer"}
SummaryAnswer = new Type of Answer
fromEngine#"gt_summary" = (context, handle) -> new SummaryAnswer from {counterpart => handle
    , "complete" => plainSummaryIsComplete handle
    , "proved" => plainSummaryIsProved handle
    , "text" => plainSummaryToString handle
    , "html" => plainSummaryToHtml handle
    , "json" => plainSummaryToJson handle
}
toEngine#"gt_summary" = (context, answer, game) -> answer.counterpart

export {"SupportAnswer"}
SupportAnswer = new Type of Answer
fromEngine#"gt_support" = (context, handle) -> new SupportAnswer from {counterpart => handle
    , "count" => plainSupportCount handle
    , "strategies" => plainSupportStrategies handle
}
toEngine#"gt_support" = (context, answer, game) -> answer.counterpart

export {"SupremumAnswer"}
SupremumAnswer = new Type of Answer
fromEngine#"gt_supremum" = (context, handle) -> new SupremumAnswer from {counterpart => handle
    , "lower" => plainSupremumLower handle
    , "upper" => plainSupremumUpper handle
    , "point" => fromEngine#"gt_real_point"(context, plainSupremumPoint handle)
    , "complete" => plainSupremumIsComplete handle
    , "proved" => plainSupremumIsProved handle
    , "json" => plainSupremumToJson handle
}
toEngine#"gt_supremum" = (context, answer, game) -> answer.counterpart

export {"idealHilbertPolynomial"}
idealHilbertPolynomial = methodWithOptions(Thing, limitOptions | {})
idealHilbertPolynomial(Ideal) := o -> theIdeal -> (
    context := contextAbout(o, {theIdeal});
    fromEngine#"gt_polynomial"(context, plainIdealHilbertPolynomial(context, toEngine#"gt_ideal"(context, theIdeal, theIdeal))))

export {"idealGenus"}
idealGenus = methodWithOptions(Thing, limitOptions | {})
idealGenus(Ideal) := o -> theIdeal -> (
    context := contextAbout(o, {theIdeal});
    plainIdealGenus(context, toEngine#"gt_ideal"(context, theIdeal, theIdeal)))

export {"idealSingularLocus"}
idealSingularLocus = methodWithOptions(Thing, limitOptions | {})
idealSingularLocus(Ideal) := o -> theIdeal -> (
    context := contextAbout(o, {theIdeal});
    fromEngine#"gt_ideal"(context, plainIdealSingularLocus(context, toEngine#"gt_ideal"(context, theIdeal, theIdeal))))

export {"idealIsSmooth"}
idealIsSmooth = methodWithOptions(Thing, limitOptions | {Projective => false})
idealIsSmooth(Ideal) := o -> theIdeal -> (
    context := contextAbout(o, {theIdeal});
    plainIdealIsSmooth(context, toEngine#"gt_ideal"(context, theIdeal, theIdeal), flag(o, Projective)))

export {"findCiEquilibrium"}
findCiEquilibrium = methodWithOptions(Thing, limitOptions | {})
findCiEquilibrium(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_existence"(context, plainFindCiEquilibrium(context, toEngine#"gt_game"(context, theGame, theGame), null, {})))
findCiEquilibrium(List, Thing) := o -> (theGame, theModel) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_existence"(context, plainFindCiEquilibrium(context, toEngine#"gt_game"(context, theGame, theGame), toEngine#"gt_ci_model"(context, theModel, theGame), {})))
findCiEquilibrium(List, Thing, List) := o -> (theGame, theModel, theAbove) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_existence"(context, plainFindCiEquilibrium(context, toEngine#"gt_game"(context, theGame, theGame), toEngine#"gt_ci_model"(context, theModel, theGame), numberText \ theAbove)))

export {"findParetoImprovement"}
findParetoImprovement = methodWithOptions(Thing, limitOptions | {})
findParetoImprovement(List, NashEquilibrium) := o -> (theGame, theEquilibrium) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_existence"(context, plainFindParetoImprovement(context, toEngine#"gt_game"(context, theGame, theGame), null, toEngine#"gt_equilibrium"(context, theEquilibrium, theGame))))
findParetoImprovement(List, Thing, NashEquilibrium) := o -> (theGame, theModel, theEquilibrium) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_existence"(context, plainFindParetoImprovement(context, toEngine#"gt_game"(context, theGame, theGame), toEngine#"gt_ci_model"(context, theModel, theGame), toEngine#"gt_equilibrium"(context, theEquilibrium, theGame))))

export {"sampleCiEquilibria"}
sampleCiEquilibria = methodWithOptions(Thing, limitOptions | {})
sampleCiEquilibria(List, ZZ) := o -> (theGame, theWanted) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_real_point_list"(context, plainSampleCiEquilibria(context, toEngine#"gt_game"(context, theGame, theGame), null, theWanted)))
sampleCiEquilibria(List, Thing, ZZ) := o -> (theGame, theModel, theWanted) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_real_point_list"(context, plainSampleCiEquilibria(context, toEngine#"gt_game"(context, theGame, theGame), toEngine#"gt_ci_model"(context, theModel, theGame), theWanted)))

export {"ciSupremum"}
ciSupremum = methodWithOptions(Thing, limitOptions | {})
ciSupremum(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_supremum"(context, plainCiSupremum(context, toEngine#"gt_game"(context, theGame, theGame), null, {}, "1/1000")))
ciSupremum(List, Thing) := o -> (theGame, theModel) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_supremum"(context, plainCiSupremum(context, toEngine#"gt_game"(context, theGame, theGame), toEngine#"gt_ci_model"(context, theModel, theGame), {}, "1/1000")))
ciSupremum(List, Thing, List) := o -> (theGame, theModel, theWeights) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_supremum"(context, plainCiSupremum(context, toEngine#"gt_game"(context, theGame, theGame), toEngine#"gt_ci_model"(context, theModel, theGame), numberText \ theWeights, "1/1000")))
ciSupremum(List, Thing, List, Number) := o -> (theGame, theModel, theWeights, theTolerance) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_supremum"(context, plainCiSupremum(context, toEngine#"gt_game"(context, theGame, theGame), toEngine#"gt_ci_model"(context, theModel, theGame), numberText \ theWeights, numberText theTolerance)))

export {"ciCurve"}
ciCurve = methodWithOptions(Thing, limitOptions | {})
ciCurve(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_curve"(context, plainCiCurve(context, toEngine#"gt_game"(context, theGame, theGame), null)))
ciCurve(List, Thing) := o -> (theGame, theModel) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_curve"(context, plainCiCurve(context, toEngine#"gt_game"(context, theGame, theGame), toEngine#"gt_ci_model"(context, theModel, theGame))))

export {"dependencyAtPayoffs"}
dependencyAtPayoffs = methodWithOptions(Thing, limitOptions | {})
dependencyAtPayoffs(List, List) := o -> (theGame, thePayoffs) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_existence"(context, plainDependencyAtPayoffs(context, toEngine#"gt_game"(context, theGame, theGame), numberText \ thePayoffs)))

export {"dependencyPolytope"}
dependencyPolytope = methodWithOptions(Thing, limitOptions | {})
dependencyPolytope(List, List) := o -> (theGame, thePayoffs) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_polytope"(context, plainDependencyPolytope(context, toEngine#"gt_game"(context, theGame, theGame), numberText \ thePayoffs)))

export {"payoffRegion"}
payoffRegion = methodWithOptions(Thing, limitOptions | {})
payoffRegion(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_region"(context, plainPayoffRegion(context, toEngine#"gt_game"(context, theGame, theGame))))

export {"payoffBoxes"}
payoffBoxes = methodWithOptions(Thing, limitOptions | {})
payoffBoxes(List, ZZ) := o -> (theGame, theResolution) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_boxes"(context, plainPayoffBoxes(context, toEngine#"gt_game"(context, theGame, theGame), theResolution)))

export {"refineEquilibria"}
refineEquilibria = methodWithOptions(Thing, limitOptions | {})
refineEquilibria(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_refinement"(context, plainRefineEquilibria(context, toEngine#"gt_game"(context, theGame, theGame))))

export {"isProperEquilibrium"}
isProperEquilibrium = methodWithOptions(Thing, limitOptions | {})
isProperEquilibrium(List, NashEquilibrium) := o -> (theGame, thePoint) -> (
    context := contextAbout(o, {});
    plainIsProper(context, toEngine#"gt_game"(context, theGame, theGame), toEngine#"gt_equilibrium"(context, thePoint, theGame)))

export {"stableStrategies"}
stableStrategies = methodWithOptions(Thing, limitOptions | {})
stableStrategies(List) := o -> theGame -> (
    context := contextAbout(o, {});
    apply(plainStableStrategies(context, toEngine#"gt_game"(context, theGame, theGame)), item -> fromEngine#"gt_equilibrium"(context, item)))

export {"describeEquilibria"}
describeEquilibria = methodWithOptions(Thing, limitOptions | {})
describeEquilibria(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_equilibrium_set"(context, plainDescribeEquilibria(context, toEngine#"gt_game"(context, theGame, theGame))))

export {"equilibriumSetToLatex"}
equilibriumSetToLatex = methodWithOptions(Thing, limitOptions | {})
equilibriumSetToLatex(EquilibriumSetAnswer, List) := o -> (theAnswer, theGame) -> (
    context := contextAbout(o, {});
    plainEquilibriumSetToLatex(context, toEngine#"gt_equilibrium_set"(context, theAnswer, theGame), toEngine#"gt_game"(context, theGame, theGame)))

export {"countEquilibria"}
countEquilibria = methodWithOptions(Thing, limitOptions | {})
countEquilibria(List) := o -> theGame -> (
    context := contextAbout(o, {});
    plainCountEquilibria(context, toEngine#"gt_game"(context, theGame, theGame)))

export {"nashEquilibriaPart"}
nashEquilibriaPart = methodWithOptions(Thing, limitOptions | {})
nashEquilibriaPart(List, ZZ, ZZ) := o -> (theGame, thePart, theParts) -> (
    context := contextAbout(o, {});
    plainNashEquilibriaPart(context, toEngine#"gt_game"(context, theGame, theGame), thePart, theParts))

export {"nashByParameter"}
nashByParameter = methodWithOptions(Thing, limitOptions | {})
nashByParameter(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_nash_family"(context, plainNashByParameter(context, toEngine#"gt_game"(context, theGame, theGame))))

export {"nashByParameterBetween"}
nashByParameterBetween = methodWithOptions(Thing, limitOptions | {})
nashByParameterBetween(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_nash_family"(context, plainNashByParameterBetween(context, toEngine#"gt_game"(context, theGame, theGame), null, null)))
nashByParameterBetween(List, Number) := o -> (theGame, theLow) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_nash_family"(context, plainNashByParameterBetween(context, toEngine#"gt_game"(context, theGame, theGame), numberText theLow, null)))
nashByParameterBetween(List, Number, Number) := o -> (theGame, theLow, theHigh) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_nash_family"(context, plainNashByParameterBetween(context, toEngine#"gt_game"(context, theGame, theGame), numberText theLow, numberText theHigh)))

export {"nashFamilyAt"}
nashFamilyAt = methodWithOptions(Thing, limitOptions | {})
nashFamilyAt(NashFamilyAnswer, Thing) := o -> (theFamily, theValue) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_stage"(context, plainNashFamilyAt(toEngine#"gt_nash_family"(context, theFamily, null), toEngine#"gt_real"(context, theValue, null))))

export {"nashFamilyPointsAt"}
nashFamilyPointsAt = methodWithOptions(Thing, limitOptions | {})
nashFamilyPointsAt(NashFamilyAnswer, Thing) := o -> (theFamily, theValue) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_real_point_list"(context, plainNashFamilyPointsAt(context, toEngine#"gt_nash_family"(context, theFamily, null), toEngine#"gt_real"(context, theValue, null))))

export {"nashFamilyDraw"}
nashFamilyDraw = methodWithOptions(Thing, limitOptions | {})
nashFamilyDraw(NashFamilyAnswer, ZZ, ZZ) := o -> (theFamily, thePlayer, theStrategy) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_drawing"(context, plainNashFamilyDraw(context, toEngine#"gt_nash_family"(context, theFamily, null), thePlayer, theStrategy)))

export {"branchPolynomial"}
branchPolynomial = methodWithOptions(Thing, limitOptions | {})
branchPolynomial(BranchAnswer, ZZ, ZZ) := o -> (theBranch, thePlayer, theStrategy) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_polynomial"(context, plainBranchPolynomial(toEngine#"gt_branch"(context, theBranch, null), thePlayer, theStrategy)))

export {"branchFormula"}
branchFormula = methodWithOptions(Thing, limitOptions | {})
branchFormula(BranchAnswer, ZZ, ZZ) := o -> (theBranch, thePlayer, theStrategy) -> (
    context := contextAbout(o, {});
    plainBranchFormula(toEngine#"gt_branch"(context, theBranch, null), thePlayer, theStrategy))

export {"familyDiscriminant"}
familyDiscriminant = methodWithOptions(Thing, limitOptions | {})
familyDiscriminant(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_discriminant"(context, plainFamilyDiscriminant(context, toEngine#"gt_game"(context, theGame, theGame))))

export {"familyChambers"}
familyChambers = methodWithOptions(Thing, limitOptions | {})
familyChambers(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_phase_diagram"(context, plainFamilyChambers(context, toEngine#"gt_game"(context, theGame, theGame))))

export {"phaseDiagramLocate"}
phaseDiagramLocate = methodWithOptions(Thing, limitOptions | {})
phaseDiagramLocate(PhaseDiagramAnswer, List) := o -> (theDiagram, thePoint) -> (
    context := contextAbout(o, {});
    plainPhaseDiagramLocate(context, toEngine#"gt_phase_diagram"(context, theDiagram, null), numberText \ thePoint))

export {"phaseDiagramDraw"}
phaseDiagramDraw = methodWithOptions(Thing, limitOptions | {})
phaseDiagramDraw(PhaseDiagramAnswer) := o -> theDiagram -> (
    context := contextAbout(o, {});
    fromEngine#"gt_drawing"(context, plainPhaseDiagramDraw(context, toEngine#"gt_phase_diagram"(context, theDiagram, null), {})))
phaseDiagramDraw(PhaseDiagramAnswer, List) := o -> (theDiagram, theWindow) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_drawing"(context, plainPhaseDiagramDraw(context, toEngine#"gt_phase_diagram"(context, theDiagram, null), numberText \ theWindow)))

export {"gameRandomGeneric"}
gameRandomGeneric = methodWithOptions(Thing, limitOptions | {})
gameRandomGeneric(List, ZZ) := o -> (theFormat, theSeed) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_game"(context, plainGameRandomGeneric(theFormat, "QQ", "general", theSeed)))
gameRandomGeneric(List, String, ZZ) := o -> (theFormat, theCoefficients, theSeed) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_game"(context, plainGameRandomGeneric(theFormat, theCoefficients, "general", theSeed)))
gameRandomGeneric(List, String, String, ZZ) := o -> (theFormat, theCoefficients, theKind, theSeed) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_game"(context, plainGameRandomGeneric(theFormat, theCoefficients, theKind, theSeed)))

export {"payoffRegionSvg"}
payoffRegionSvg = methodWithOptions(Thing, limitOptions | {})
payoffRegionSvg(List) := o -> theGame -> (
    context := contextAbout(o, {});
    plainPayoffRegionSvg(context, toEngine#"gt_game"(context, theGame, theGame)))

export {"drawPayoffs"}
drawPayoffs = methodWithOptions(Thing, limitOptions | {WithRegion => false})
drawPayoffs(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_drawing"(context, plainDrawPayoffs(context, toEngine#"gt_game"(context, theGame, theGame), flag(o, WithRegion))))

export {"drawEquilibria"}
drawEquilibria = methodWithOptions(Thing, limitOptions | {})
drawEquilibria(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_drawing"(context, plainDrawEquilibria(context, toEngine#"gt_game"(context, theGame, theGame))))

export {"gameToLatex"}
gameToLatex = methodWithOptions(Thing, limitOptions | {})
gameToLatex(List) := o -> theGame -> (
    context := contextAbout(o, {});
    plainGameToLatex(toEngine#"gt_game"(context, theGame, theGame)))

export {"correlatedFace"}
correlatedFace = methodWithOptions(Thing, limitOptions | {})
correlatedFace(List, NashEquilibrium) := o -> (theGame, thePoint) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_polytope"(context, plainCorrelatedFace(context, toEngine#"gt_game"(context, theGame, theGame), toEngine#"gt_equilibrium"(context, thePoint, theGame))))

export {"polytopeToLatex"}
polytopeToLatex = methodWithOptions(Thing, limitOptions | {})
polytopeToLatex(Polyhedron) := o -> thePolytope -> (
    context := contextAbout(o, {});
    plainPolytopeToLatex(context, toEngine#"gt_polytope"(context, thePolytope, null)))

export {"polytopeCombinatorialType"}
polytopeCombinatorialType = methodWithOptions(Thing, limitOptions | {})
polytopeCombinatorialType(Polyhedron) := o -> thePolytope -> (
    context := contextAbout(o, {});
    plainPolytopeCombinatorialType(context, toEngine#"gt_polytope"(context, thePolytope, null)))

export {"polytopeAutomorphismCount"}
polytopeAutomorphismCount = methodWithOptions(Thing, limitOptions | {})
polytopeAutomorphismCount(Polyhedron) := o -> thePolytope -> (
    context := contextAbout(o, {});
    plainPolytopeAutomorphismCount(context, toEngine#"gt_polytope"(context, thePolytope, null)))

export {"polytopeCountVertices"}
polytopeCountVertices = methodWithOptions(Thing, limitOptions | {})
polytopeCountVertices(Polyhedron) := o -> thePolytope -> (
    context := contextAbout(o, {});
    plainPolytopeCountVertices(context, toEngine#"gt_polytope"(context, thePolytope, null)))

export {"findPointInBox"}
findPointInBox = methodWithOptions(Thing, limitOptions | {})
findPointInBox(Ideal, List) := o -> (theIdeal, theBounds) -> (
    context := contextAbout(o, {theIdeal});
    fromEngine#"gt_existence"(context, plainFindPointInBox(context, toEngine#"gt_ideal"(context, theIdeal, theIdeal), {}, applyTable(theBounds, numberText))))
findPointInBox(Ideal, List, List) := o -> (theIdeal, thePositive, theBounds) -> (
    context := contextAbout(o, {theIdeal});
    fromEngine#"gt_existence"(context, plainFindPointInBox(context, toEngine#"gt_ideal"(context, theIdeal, theIdeal), apply(thePositive, item -> toEngine#"gt_polynomial"(context, item, theIdeal)), applyTable(theBounds, numberText))))

export {"findPointInSimplex"}
findPointInSimplex = methodWithOptions(Thing, limitOptions | {})
findPointInSimplex(Ideal) := o -> theIdeal -> (
    context := contextAbout(o, {theIdeal});
    fromEngine#"gt_existence"(context, plainFindPointInSimplex(context, toEngine#"gt_ideal"(context, theIdeal, theIdeal), {})))
findPointInSimplex(Ideal, List) := o -> (theIdeal, thePositive) -> (
    context := contextAbout(o, {theIdeal});
    fromEngine#"gt_existence"(context, plainFindPointInSimplex(context, toEngine#"gt_ideal"(context, theIdeal, theIdeal), apply(thePositive, item -> toEngine#"gt_polynomial"(context, item, theIdeal)))))

export {"gameSummary"}
gameSummary = methodWithOptions(Thing, limitOptions | {})
gameSummary(List) := o -> theGame -> (
    context := contextAbout(o, {});
    fromEngine#"gt_summary"(context, plainGameSummary(context, toEngine#"gt_game"(context, theGame, theGame))))

export {"equilibriumSetReport"}
equilibriumSetReport = methodWithOptions(Thing, limitOptions | {})
equilibriumSetReport(EquilibriumSetAnswer, List) := o -> (theAnswer, theGame) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_report"(context, plainEquilibriumSetReport(context, toEngine#"gt_equilibrium_set"(context, theAnswer, theGame), toEngine#"gt_game"(context, theGame, theGame))))

export {"refinementReport"}
refinementReport = methodWithOptions(Thing, limitOptions | {})
refinementReport(RefinementAnswer, List) := o -> (theRefinement, theGame) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_report"(context, plainRefinementReport(toEngine#"gt_refinement"(context, theRefinement, theGame), toEngine#"gt_game"(context, theGame, theGame))))

export {"payoffsAt"}
payoffsAt = methodWithOptions(Thing, limitOptions | {})
payoffsAt(List, RealPoint) := o -> (theGame, thePoint) -> (
    context := contextAbout(o, {});
    fromEngine#"gt_real_point"(context, plainPayoffsAt(context, toEngine#"gt_game"(context, theGame, theGame), toEngine#"gt_real_point"(context, thePoint, theGame))))

export {"componentLeastPayoffs"}
componentLeastPayoffs = methodWithOptions(Thing, limitOptions | {})
componentLeastPayoffs(ComponentAnswer) := o -> theComponent -> (
    context := contextAbout(o, {});
    apply(plainComponentLeastPayoffs(context, toEngine#"gt_component"(context, theComponent, null)), item -> fromEngine#"gt_real"(context, item)))

export {"componentGreatestPayoffs"}
componentGreatestPayoffs = methodWithOptions(Thing, limitOptions | {})
componentGreatestPayoffs(ComponentAnswer) := o -> theComponent -> (
    context := contextAbout(o, {});
    apply(plainComponentGreatestPayoffs(context, toEngine#"gt_component"(context, theComponent, null)), item -> fromEngine#"gt_real"(context, item)))

