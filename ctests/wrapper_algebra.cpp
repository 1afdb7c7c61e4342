// The C++ wrapper: polynomials, ideals, real numbers and polytopes.
#include "check.hpp"

using namespace gametheory;

static const Ring ring(0, {"x", "y"});

static Polynomial polynomial(const char *text) { return Polynomial::parse(ring, text); }
static Ideal ideal(const char *generators) { return Ideal::parse(ring, generators); }

static void polynomials() {
    CHECK_PRINTS("QQ[x,y]", ring);
    CHECK(ring == Ring::parse("QQ[x,y]") && ring != Ring::parse("QQ[y,x]"));
    CHECK(Ring(7, {"t"}).characteristic() == 7 && ring.variable_index("y") == 1u && !ring.variable_index("z"));

    const Polynomial x = ring.variables()[0], y = ring.variables()[1];
    const Polynomial f = Polynomial::from_terms(ring, {{"-2/3", {0, 1}}, {"3", {2, 1}}});
    CHECK_PRINTS("3*x^2*y - 2/3*y", f);
    CHECK(f.ring() == ring && f.degree() == 3 && !f.is_homogeneous() && f.term_count() == 2);
    CHECK(f.coefficients() == Strings{"3", "-2/3"} && f.exponents() == Rows<uint32_t>{{2, 1}, {0, 1}});
    CHECK(Polynomial::from_terms(ring, f.terms().to_vector()) == f && f != x);
    CHECK((x - x).coefficients().empty() && (x - x).exponents().empty());
    CHECK((x - y).pow(2).coefficients_int64() == std::vector<int64_t>{1, -2, 1});
    CHECK((x + y) * -x == polynomial("-x^2 - x*y") && f.derivative(0) == polynomial("6*x*y"));
    CHECK(f.evaluate({"1", "3"}) == "7" && f.gcd(x * y) == y && (x * y).divide(y) == x);
    CHECK_THROWS(GT_INVALID_ARGUMENT, "must have length 2", Polynomial::from_terms(ring, {{"1", {1}}}));

    const auto [constant, factors] = polynomial("-2*(x + y)^3").factor();
    CHECK(constant == "-2" && factors.size() == 1 && factors[0].first == x + y && factors[0].second == 3);

    const PolynomialMatrix row(ring, {{x, y}}), column(ring, {{y}, {y}});
    CHECK(row.ring() == ring && row.row_count() == 1 && row.column_count() == 2 && row.entry(0, 1) == y);
    CHECK((row * column).to_json() == R"([["x*y + y^2"]])");

    const Ring line = Ring::parse("QQ[t]");
    const RingMap cusp = RingMap::parse(ring, line, "t^2, t^3");
    CHECK(cusp.source() == ring && cusp.target() == line && cusp.image(1).degree() == 3);
    CHECK(RingMap(ring, ring, {y, x}).apply(x * x) == y * y);
    CHECK(Ideal(line, {}).preimage(cusp) == ideal("x^3 - y^2"));
    CHECK(ideal("y").image(cusp) == Ideal::parse(line, "t^3"));
}

static void ideals() {
    const Ideal embedded(ring, {polynomial("x^2"), polynomial("x*y"), polynomial("x^3")}), x = ideal("x");
    CHECK(embedded.ring() == ring && embedded.generators().size() == 3);
    CHECK(!embedded.is_groebner_basis() && embedded.groebner_basis().is_groebner_basis());
    CHECK(embedded.minimal_generators().generators().size() == 2);
    CHECK(embedded.dim() == 1 && ideal("x, y^3").codim() == 2 && ideal("x, y^3").degree() == 3);
    CHECK(has(x.hilbert_series(), "numerator") && Ideal::from_json(embedded.to_json()) == embedded);
    CHECK(has(x.to_macaulay2(), "QQ[") && has(x.to_singular(), "dp") && has(x.to_msolve(), "\n0\n"));

    CHECK(embedded.normal_form(polynomial("x^2 + y")) == polynomial("y"));
    CHECK(x.contains(polynomial("x*y")) && x.contains(embedded) && !embedded.contains(x) && x != embedded);
    CHECK(x + ideal("y") == ideal("x, y") && x * x == ideal("x^2") && x.intersection(x) == x);
    CHECK(embedded.quotient(x) == ideal("x, y") && embedded.saturation(x) == ideal("1"));
    CHECK(ideal("x - y, x^2").eliminate({0}) == ideal("y^2"));

    CHECK(x.is_prime() && !embedded.is_prime() && embedded.radical() == x);
    CHECK(embedded.decompose().to_vector() == std::vector<Ideal>{x});
    CHECK(ideal("x^2").primary_decomposition()[0] == ideal("x^2") && ideal("x^2").associated_primes()[0] == x);
}

static void reals() {
    const auto roots = real_roots(polynomial("(x^2 - 2)*(2*x - 3)^2"));
    CHECK(roots.size() == 3 && roots[1].second == 1 && roots[2].second == 2);
    const Real root = roots[1].first, above = Real::parse("1.5");
    CHECK_PRINTS("root of x^2 - 2 near 1.414213562373", root);
    CHECK(root.to_double() == 1.4142135623730951 && root.to_decimal(3) == "1.414" && has(root.to_json(), "approx"));
    CHECK(root.degree() == 2 && root.root_index() == 1 && root.minimal_polynomial() == "x^2 - 2");
    CHECK(!root.is_rational() && above.is_rational() && roots[0].first.sign() == -1);
    CHECK(root < above && root <= above && above > root && above >= root && root != above);
    CHECK(above == roots[2].first && !(above < above) && !(above > above));
    CHECK(root.enclosure(4).low == "11/8" && root.enclosure(4).high == "23/16");
    CHECK(Real::parse(root.isolating_interval().low) < root && root < Real::parse(root.isolating_interval().high));

    const RealPoints points = real_points(ideal("x^2 - 2, (y - 1)^3"));
    CHECK(points.size() == 2 && !points.empty() && has(points.to_json(), "\"points\""));
    int sign = -1;
    for (const RealPoint &point : points) {
        CHECK(point.sign_of(polynomial("x")) == sign && point.multiplicity() == 3);
        CHECK(point.to_double() == std::vector<double>{sign * root.to_double(), 1});
        sign += 2;
    }
    CHECK(sign == 3 && points[1].coordinate(0) == root && points[1].value_of(polynomial("x*y")) == root);
    CHECK(Real::parse(points[1].enclosure(10)[0].high) > root && has(points[0].to_json(), "multiplicity"));
}

static void polytopes() {
    const Matrix rows = Matrix::from_strings({{"-1", "0", "0"}, {"0", "-1", "0"}, {"1", "1", "0.5"}});
    CHECK(rows.row_count() == 3 && rows.entry(2, 2) == "1/2" && rows.rows()[0] == Strings{"-1", "0", "0"});
    const Polytope triangle = Polytope::from_inequalities(rows);
    CHECK(triangle.vertices().to_double() == Rows<double>{{0, 0}, {0, 0.5}, {0.5, 0}});
    CHECK(triangle.facets().to_json() == R"([["-1","0","0"],["0","-1","0"],["2","2","1"]])");
    CHECK(triangle.vertex_facets() == "[[0,1],[0,2],[1,2]]");
    CHECK(triangle.f_vector() == std::vector<uint64_t>{3, 3, 1} && triangle.face_count(2) == 1);

    const Polytope segment = Polytope::from_inequalities(rows, Matrix::from_int64({{1, -1, 0}}));
    CHECK(segment.dim() == 1 && segment.ambient_dim() == 2 && segment.affine_hull().row_count() == 1);
    const Polytope empty = Polytope::from_inequalities(rows, Matrix::from_int64({{1, 0, 5}}));
    CHECK(empty.dim() == -1 && empty.f_vector().empty() && empty.vertices().to_double().empty());

    const Polytope square = Polytope::from_points(Matrix::from_int64({{0, 0}, {0, 1}, {1, 0}, {1, 1}}));
    CHECK(mixed_volume({square, square}) == "2");
    CHECK(number_tmne({3, 3, 3}) == "10" && mixed_volume(newton_polytopes({3, 3, 3}).to_vector()) == "10");
    BlockDerangements cursor({2, 2, 2});
    CHECK(cursor.elements() == 3 && Rows<size_t>(cursor.begin(), cursor.end()) == Rows<size_t>{{1, 2, 0}, {2, 0, 1}});
    CHECK(!cursor.next());
}

int main() {
    polynomials();
    ideals();
    reals();
    polytopes();
}
