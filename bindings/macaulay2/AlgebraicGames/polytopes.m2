-- Polytopes across the boundary.
-- Polyhedra computes each property of a polyhedron on demand, from a table of methods. For a polyhedron that has a
-- counterpart in the library we answer from there, so a dimension costs no vertices and nothing is computed twice.

polyhedraName = name -> value Polyhedra#"private dictionary"#name

-- The key of the context for a polyhedron's later computations.
protect settings

readRows = handle -> readNumberArrays plainMatrixToJson(handle)

rationalRows = handle -> applyTable(readRows handle, x -> promote(x, QQ))

engineMatrix = M -> (
    if ring M =!= ZZ and ring M =!= QQ then error "expected a matrix over ZZ or QQ";
    handleFrom(gtMatrixFree, (gtMatrixNew, numRows M, numColumns M, arrayOf(charstar, toString \ flatten entries M))))

columnsOf = (K, n, L) -> if #L == 0 or n == 0 then map(K^n, K^#L, 0) else transpose matrix(K, L)

withProperties = (T, properties) -> new T from {symbol cache => new CacheTable from properties}

readPolytope = (context, handle) -> (
    n := plainPolytopeAmbientDim(handle);
    withProperties(Polyhedron, {
        counterpart => handle, settings => context, polyhedraName "ambientDimension" => n,
        rays => map(QQ^n, QQ^0, 0), polyhedraName "computedLinealityBasis" => map(QQ^n, QQ^0, 0),
        polyhedraName "computedCompact" => true}))

-- The rows (a, b) that `operation` gives, as columns (-b, a) in the order of Polyhedra.
constraintColumns = (operation, P) -> sort columnsOf(ZZ, ambDim P + 1,
    for row in operation(P.cache.settings, P.cache.counterpart) list apply(prepend(-last row, drop(row, -1)), x -> lift(x, ZZ)))

constraintPair = M -> (
    rows := promote(transpose M, QQ);
    (submatrix'(rows, {0}), -rows_{0}))

-- The vertices v as primitive columns (1, v), in the order of Polyhedra.
vertexRays = (cacheValue symbol vertexRays)(P -> sort columnsOf(ZZ, ambDim P + 1,
    for v in plainPolytopeVertices(P.cache.settings, P.cache.counterpart) list (
        scale := lcm prepend(1, denominator \ v);
        prepend(scale, apply(v, x -> lift(scale * x, ZZ))))))

-- The cone over P, from which Polyhedra derives everything else. That over a point has its apex as a facet.
coneOver = P -> (
    n := ambDim P + 1;
    walls := if dim P == 0 then (id_(ZZ^n))^{0} else -transpose constraintColumns(plainPolytopeFacets, P);
    withProperties(Cone, {
        polyhedraName "ambientDimension" => n, polyhedraName "computedDimension" => dim P + 1,
        rays => vertexRays P, polyhedraName "computedLinealityBasis" => map(ZZ^n, ZZ^0, 0),
        facets => walls, polyhedraName "computedHyperplanes" => transpose constraintColumns(plainPolytopeAffineHull, P)}))

answerFromLibrary = (name, answer) -> (
    methodTable := (polyhedraName "compute")#Polyhedron;
    original := methodTable#(polyhedraName name);
    methodTable#(polyhedraName name) = P -> if P.cache.?counterpart then answer P else original P;)

answerFromLibrary("computedDimension", P -> plainPolytopeDim(P.cache.settings, P.cache.counterpart))
answerFromLibrary("empty", P -> dim P < 0)
answerFromLibrary("computedFVector", P -> plainPolytopeFVector(P.cache.settings, P.cache.counterpart))
answerFromLibrary("computedVertices", P ->
    columnsOf(QQ, ambDim P, for ray in entries transpose vertexRays P list drop(ray, 1) / first ray))
answerFromLibrary("facets", P -> constraintPair constraintColumns(plainPolytopeFacets, P))
answerFromLibrary("computedHyperplanes", P -> constraintPair constraintColumns(plainPolytopeAffineHull, P))
answerFromLibrary("underlyingCone", coneOver)

enginePolytope = (context, P) -> (
    if P.cache.?counterpart then return P.cache.counterpart;
    given := name -> P.cache#?(polyhedraName name);
    property := name -> P.cache#(polyhedraName name);
    if given "inequalities" and given "equations" then (
        (bounds, equalities) := apply(("inequalities", "equations"), name -> engineMatrix(
            promote(first property name, QQ) | promote(last property name, QQ)));
        return plainPolytopeFromInequalities(context, bounds, equalities));
    (corners, directions, lineality) := (polyhedraName "getSufficientVertexData") P;
    if directions != 0 or lineality != 0 then error "expected a bounded polyhedron";
    plainPolytopeFromPoints(engineMatrix transpose corners))

fastPolytope = methodWithOptions(Polyhedron, limitOptions)
fastPolytope Polyhedron := o -> P -> (
    context := contextFor o;
    handle := enginePolytope(context, P);
    if plainPolytopeDim(context, handle) < 0 then P else readPolytope(context, handle))

fastDim Polyhedron := o -> P -> (context := contextFor o; plainPolytopeDim(context, enginePolytope(context, P)))

fastFVector = methodWithOptions(List, limitOptions)
fastFVector Polyhedron := o -> P -> (context := contextFor o; plainPolytopeFVector(context, enginePolytope(context, P)))

streamVertices = methodWithOptions(Iterator, limitOptions)
streamVertices Polyhedron := o -> P -> (
    context := contextFor o;
    streamOf(plainPolytopeFirstVertices(context, enginePolytope(context, P)),
        batch -> plainVertexBatchVertices batch, plainVertexBatchIsLast, batch -> plainVertexBatchNext(contextFor o, batch)))

fastMixedVolume = methodWithOptions(ZZ, limitOptions)
fastMixedVolume List := o -> L -> (
    if not all(L, P -> instance(P, Polyhedron)) then error "expected a list of polyhedra";
    context := contextFor o;
    handles := apply(L, P -> enginePolytope(context, P));
    plainMixedVolume(context, handles))
