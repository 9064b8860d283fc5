// Reads the trace that hume.benchmarks.polyhedra.Trace describes, and turns its operands into PPL's.
#pragma once

#include <istream>
#include <map>
#include <ppl.hh>
#include <sstream>
#include <string>
#include <vector>

namespace ppl = Parma_Polyhedra_Library;

struct Form {
  mpq_class constant;
  std::map<int, mpq_class> terms;
};

struct Relation {
  bool equality;
  Form form;
};

struct Entry {
  std::string kind;
  std::vector<Relation> first, second, constraints;
  std::vector<Form> forms;
  std::vector<int> variables;
  std::vector<Relation> result;
  std::vector<Form> resultForms;
};

inline std::istream& operator>>(std::istream& in, Form& form) {
  int terms = 0;
  in >> form.constant >> terms;
  for (int variable; terms > 0 && in >> variable; terms--) in >> form.terms[variable];
  return in;
}

inline std::istream& operator>>(std::istream& in, Relation& relation) {
  std::string sign;
  in >> sign >> relation.form;
  relation.equality = sign == "=";
  return in;
}

template <typename Item>
std::istream& operator>>(std::istream& in, std::vector<Item>& items) {
  std::string line;
  std::getline(in, line);
  std::istringstream words(line);
  items.clear();
  for (Item item; words >> item; item = Item()) items.push_back(item);
  return in;
}

inline std::istream& operator>>(std::istream& in, Entry& entry) {
  return std::getline(in, entry.kind) >> entry.first >> entry.second >> entry.constraints >> entry.forms >>
         entry.variables >> entry.result >> entry.resultForms;
}

// One dimension for each variable that an operation mentions, in the same order, and no others.
class Space {
 public:
  void include(int variable) { dimensions.emplace(variable, 0); }

  void include(const Form& form) {
    for (const auto& term : form.terms) include(term.first);
  }

  void include(const Relation& relation) { include(relation.form); }

  template <typename Item>
  void include(const std::vector<Item>& items) {
    for (const Item& item : items) include(item);
  }

  // To be called once everything is included.
  void number() {
    ppl::dimension_type next = 0;
    for (auto& dimension : dimensions) dimension.second = next++;
  }

  ppl::dimension_type size() const { return dimensions.size(); }

  ppl::Variable variable(int number) const { return ppl::Variable(dimensions.at(number)); }

  static mpz_class denominator(const Form& form) {
    mpz_class common = form.constant.get_den();
    for (const auto& term : form.terms) common = lcm(common, term.second.get_den());
    return common;
  }

  // The form times its denominator.
  ppl::Linear_Expression expression(const Form& form) const {
    mpz_class scale = denominator(form);
    ppl::Linear_Expression sum(mpz_class(form.constant * scale));
    for (const auto& term : form.terms) add_mul_assign(sum, mpz_class(term.second * scale), variable(term.first));
    return sum;
  }

  // Dense, as PPL's polyhedra are inside, so that they need not convert it.
  ppl::Constraint_System system(const std::vector<Relation>& relations) const {
    ppl::Constraint_System all(ppl::DENSE);
    for (const Relation& relation : relations) {
      ppl::Linear_Expression form = expression(relation.form);
      all.insert(relation.equality ? form == 0 : form >= 0);
    }
    return all;
  }

  ppl::C_Polyhedron polyhedron(const std::vector<Relation>& relations) const {
    ppl::C_Polyhedron whole(size());
    if (!relations.empty()) whole.add_constraints(system(relations));
    return whole;
  }

 private:
  std::map<int, ppl::dimension_type> dimensions;
};
