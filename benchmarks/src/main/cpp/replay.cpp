// Replays a trace in the Parma Polyhedra Library. For each entry on standard input it prints a verdict and two times.
//
// The verdict compares PPL's result with the recorded one, as sets: "equal", "different", "weaker" (a hull that holds
// the exact one, or generators that were not listed), or "abandoned" if PPL ran out of time.
//
// The times are in nanoseconds, each the least of a few runs. The first starts from operands given by their minimal
// constraints, as ours are. The second starts from operands whose generators PPL has already found, free of charge, as
// it might have in earlier operations. Neither includes reading, building or copying the operands.
#include <sys/time.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <functional>
#include <iostream>
#include <optional>

#include "trace.hpp"

namespace {

using Polyhedron = ppl::C_Polyhedron;

constexpr int RUNS = 3;
constexpr int SECONDS_PER_ENTRY = 1;
constexpr int TIGHTENING_ROUNDS = 4;  // As in hume.analysis.math.Polyhedron.

// An operation changes its operands in place, and leaves its result in `first` or in `value`.
struct State {
  Polyhedron first, second;
  std::optional<mpq_class> value;
};

using Operation = std::function<void(State&)>;

struct OutOfTime : ppl::Throwable {
  void throw_me() const override { throw *this; }
} outOfTime;

void limitProcessorTime(int seconds) {
  itimerval timer{{0, 0}, {seconds, 0}};
  setitimer(ITIMER_VIRTUAL, &timer, nullptr);
  ppl::abandon_expensive_computations = nullptr;
}

// PPL puts off work until a result is looked at. Ours are always minimal constraints, so its must be too.
void finish(const Polyhedron& polyhedron) { polyhedron.minimized_constraints(); }

// Rounds the constant of each constraint whose coefficients have a common factor. Says whether there was one.
bool round(Polyhedron& polyhedron) {
  ppl::Constraint_System rounded;
  for (const ppl::Constraint& constraint : polyhedron.minimized_constraints()) {
    mpz_class factor = 0;
    for (ppl::dimension_type i = 0; i < constraint.space_dimension() && factor != 1; i++) {
      factor = gcd(factor, constraint.coefficient(ppl::Variable(i)));
    }
    if (factor <= 1) continue;
    mpz_class excess;
    mpz_fdiv_r(excess.get_mpz_t(), constraint.inhomogeneous_term().get_mpz_t(), factor.get_mpz_t());
    rounded.insert(ppl::Linear_Expression(constraint.expression()) >= excess);
  }
  if (!rounded.empty()) polyhedron.add_constraints(rounded);
  return !rounded.empty();
}

void widen(State& state, const ppl::Constraint_System& thresholds) {
  state.second.poly_hull_assign(state.first);
  if (!state.first.is_empty() && state.second.affine_dimension() == state.first.affine_dimension()) {
    state.second.limited_H79_extrapolation_assign(state.first, thresholds);
  }
  swap(state.first, state.second);
  finish(state.first);
}

// PPL has no simultaneous substitution, so it is given the constraints with that already done.
void substitute(Entry& entry) {
  for (const Relation& relation : entry.first) {
    Form sum{relation.form.constant, {}};
    for (const auto& [variable, coefficient] : relation.form.terms) {
      auto place = std::find(entry.variables.begin(), entry.variables.end(), variable);
      const Form& replacement = entry.forms[place - entry.variables.begin()];
      sum.constant += coefficient * replacement.constant;
      for (const auto& term : replacement.terms) sum.terms[term.first] += coefficient * term.second;
    }
    entry.constraints.push_back({relation.equality, sum});
  }
  entry.first.clear();
  entry.forms.clear();
  entry.variables.clear();
}

Operation optimisation(const Entry& entry, const Space& space) {
  return [form = space.expression(entry.forms[0]), scale = Space::denominator(entry.forms[0]),
          greatest = entry.kind == "MAXIMUM"](State& state) {
    static mpz_class top, bottom;
    bool reached;
    if (greatest ? state.first.maximize(form, top, bottom, reached) : state.first.minimize(form, top, bottom, reached)) {
      state.value.emplace(top, bottom * scale);
    }
  };
}

Operation projection(const Entry& entry, const Space& space) {
  ppl::Variables_Set dropped;
  for (ppl::dimension_type i = 0; i < space.size(); i++) dropped.insert(i);
  for (int kept : entry.variables) dropped.erase(space.variable(kept).id());
  return [dropped, generators = entry.kind == "GENERATORS"](State& state) {
    state.first.remove_space_dimensions(dropped);
    if (generators) {
      state.first.minimized_generators();
    } else {
      finish(state.first);
    }
  };
}

Operation operation(const Entry& entry, const Space& space) {
  const std::string& kind = entry.kind;
  ppl::Constraint_System constraints = space.system(entry.constraints);
  if (kind == "AND" || kind == "SUBSTITUTE") {
    return [constraints](State& state) { state.first.add_constraints(constraints), finish(state.first); };
  } else if (kind == "INTERSECT") {
    return [](State& state) { state.first.intersection_assign(state.second), finish(state.first); };
  } else if (kind == "ENTAILS") {
    // A system hides the constraints that always hold.
    return [constraint = constraints.empty() ? ppl::Constraint::zero_dim_positivity() : *constraints.begin()](
               State& state) {
      state.value = state.first.relation_with(constraint).implies(ppl::Poly_Con_Relation::is_included());
    };
  } else if (kind == "CONTAINS") {
    return [](State& state) { state.value = state.first.contains(state.second); };
  } else if (kind == "MAXIMUM" || kind == "MINIMUM") {
    return optimisation(entry, space);
  } else if (kind == "PROJECT" || kind == "GENERATORS") {
    return projection(entry, space);
  } else if (kind == "TIGHTEN") {
    return [](State& state) {
      for (int done = 0; done < TIGHTENING_ROUNDS && round(state.first);) done++;
      finish(state.first);
    };
  } else if (kind == "HULL") {
    return [](State& state) { state.first.poly_hull_assign(state.second), finish(state.first); };
  } else if (kind == "WIDEN") {
    return [constraints](State& state) { widen(state, constraints); };
  }
  throw std::invalid_argument("unknown operation " + kind);
}

Polyhedron generatedBy(const std::vector<Form>& generators, const Space& space) {
  Polyhedron generated(space.size(), ppl::EMPTY);
  for (const Form& generator : generators) {
    Form coordinates{0, generator.terms};
    ppl::Linear_Expression direction = space.expression(coordinates);
    generated.add_generator(generator.constant == 0 ? ppl::ray(direction)
                                                    : ppl::point(direction, Space::denominator(coordinates)));
  }
  return generated;
}

const char* verdict(const Entry& entry, const Space& space, State& state) {
  const std::string& kind = entry.kind;
  Space kept;
  kept.include(entry.variables);
  kept.number();
  if (kind == "GENERATORS") {
    if (state.first == generatedBy(entry.resultForms, kept)) return "equal";
    return entry.resultForms.empty() ? "weaker" : "different";
  }
  if (state.value) state.value->canonicalize();
  if (!entry.resultForms.empty()) return state.value == entry.resultForms[0].constant ? "equal" : "different";
  if (kind == "MAXIMUM" || kind == "MINIMUM") return state.value ? "different" : "equal";
  Polyhedron recorded = (kind == "PROJECT" ? kept : space).polyhedron(entry.result);
  if (recorded == state.first) return "equal";
  return kind == "HULL" && recorded.contains(state.first) ? "weaker" : "different";
}

long long leastTime(const Operation& run, const State& operands, State& result) {
  auto least = std::chrono::nanoseconds::max();
  for (int i = 0; i < RUNS; i++) {
    result = operands;
    auto start = std::chrono::steady_clock::now();
    run(result);
    least = std::min<std::chrono::nanoseconds>(least, std::chrono::steady_clock::now() - start);
  }
  return least.count();
}

void replay(Entry& entry) {
  if (entry.kind == "SUBSTITUTE") substitute(entry);
  Space space;
  space.include(entry.first);
  space.include(entry.second);
  space.include(entry.constraints);
  space.include(entry.forms);
  space.include(entry.variables);
  space.number();
  Operation run = operation(entry, space);
  State operands{space.polyhedron(entry.first), space.polyhedron(entry.second), {}};
  State result;
  long long fromConstraints = leastTime(run, operands, result);
  for (const Polyhedron* operand : {&operands.first, &operands.second}) {
    operand->minimized_generators();
    operand->minimized_constraints();
  }
  long long prepared = leastTime(run, operands, result);
  std::cout << verdict(entry, space, result) << ' ' << fromConstraints << ' ' << prepared << '\n';
}

}  // namespace

int main() {
  std::ios::sync_with_stdio(false);
  std::cin.tie(nullptr);
  std::signal(SIGVTALRM, [](int) { ppl::abandon_expensive_computations = &outOfTime; });
  for (Entry entry; std::cin >> entry;) {
    limitProcessorTime(SECONDS_PER_ENTRY);
    try {
      replay(entry);
    } catch (const OutOfTime&) {
      std::cout << "abandoned 0 0\n";
    }
  }
}
