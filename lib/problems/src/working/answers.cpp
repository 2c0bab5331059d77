#include "acentric/detail/problems/answers.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <utility>

#include "acentric/detail/input/words.hpp"
#include "acentric/detail/problems/method.hpp"
#include "acentric/detail/problems/units_of_sheet.hpp"
#include "working/outdated.hpp"

namespace acentric::detail::problems {

Answers::Answers(std::shared_ptr<Givens> givens, std::string label)
    : givens_(std::move(givens)), label_(std::move(label)) {
  for (const Value& name : items_of(givens_->table().find("ask"))) {
    if (!asks(name.as_text())) asked_.push_back(name.text);
  }
}

void Answers::ask_by_default(std::vector<std::string> answers) {
  if (items_of(givens_->table().find("ask")).empty()) asked_ = std::move(answers);
}

void Answers::volunteer(const std::string& answer) {
  if (!contains(asked_, answer)) volunteered_.push_back(answer);
}

void Answers::open(std::string method) {
  results_.push_back(
      {.part = label_, .method = std::move(method), .steps = common_.steps, .givens = givens_});
  open_ = true;
}

void Answers::add(Answer answer) {
  if (Answer* old = find_named(result().answers, answer.name)) return std::swap(*old, answer);
  result().answers.push_back(std::move(answer));
}

void Answers::add_own(Answer answer) {
  own_.push_back(answer.name);
  if (items_of(givens_->table().find("ask")).empty() && !contains(asked_, answer.name))
    asked_.push_back(answer.name);
  if (contains(asked_, answer.name)) std::erase(volunteered_, answer.name);
  add(std::move(answer));
}

void Answers::absorb(Answers other) {
  for (Result& one : other.results_) {
    for (const Caveat& caveat : other.common_.warnings) {
      if (!find_named(common_.warnings, caveat.name)) one.warnings.push_back(caveat);
    }
    results_.push_back(std::move(one));
  }
}

void Answers::add(NamedStep step) {
  (results_.empty() ? common_ : result()).steps.push_back(std::move(step));
}

bool Answers::add(Caveat caveat) {
  Result& holder = open_ ? result() : common_;
  if (find_named(holder.warnings, caveat.name) || find_named(common_.warnings, caveat.name))
    return false;
  holder.warnings.push_back(std::move(caveat));
  return true;
}

sheet::AnswerBox Answers::close() {
  Result& finished = result();
  if (asks("phase") && finished.find("phase") == nullptr && !finished.phase.empty()) {
    add(Answer{.name = "phase", .meaning = "phase", .words = finished.phase});
  }
  sheet::AnswerBox box;
  for (const std::string& name : asked_) {
    Answer* answer = find_named(finished.answers, name);
    if (answer == nullptr) continue;
    answer->asked = true;
    const Prose meaning = Prose::of(answer->meaning);
    const std::size_t count = answer->values.size();
    if (count == 0) box.lines.push_back({meaning, Prose::of(answer->words)});
    if (count > 0) answer->units = units_of_answer(*answer, *givens_, contains(own_, name));
    const bool by_fluid = count > 1 && !contains(own_, name) && givens_->has_substance() &&
                          count == givens_->mixture().size();
    for (std::size_t i = 0; i < count; ++i) {
      box.lines.push_back(
          {by_fluid ? Prose("{} of {}", meaning, givens_->mixture().fluid(i).name) : meaning,
           answer->values[i], answer->units});
    }
  }
  for (const std::string& name : std::exchange(volunteered_, {})) {
    const Answer& answer = *finished.find(name);
    box.lines.push_back(
        {Prose::of(answer.meaning), answer.values.at(0), units_of_answer(answer, *givens_, false)});
  }
  if (finished.withheld) box.lines = {{"by this method", Prose("none")}};
  open_ = false;
  return box;
}

std::optional<Table> Answers::side_by_side() const {
  if (results_.size() < 2 || !givens_->compares_methods()) return {};
  Table comparison{.headings = {"Method"}};
  for (const Result& result : results_) add_row(comparison, method_named(result.method).title);
  for (const std::string& name : asked_) {
    const Answer* widest = nullptr;
    for (const Result& result : results_) {
      const Answer* answer = result.find(name);
      if (answer != nullptr && (widest == nullptr || answer->values.size() > widest->values.size()))
        widest = answer;
    }
    // Beyond a few components the answer boxes are easier to read than a table would be.
    if (widest == nullptr || widest->values.size() > 4) continue;
    for (std::size_t i = 0; i < std::max<std::size_t>(1, widest->values.size()); ++i) {
      comparison.headings.push_back(widest->values.empty()
                                        ? Prose::of(widest->meaning)
                                        : Prose::symbol(widest->values[i].symbol()));
      for (std::size_t row = 0; row < results_.size(); ++row) {
        const Answer* answer = results_[row].find(name);
        const bool fits = !results_[row].withheld && answer != nullptr &&
                          answer->values.size() == widest->values.size();
        comparison.rows[row].push_back(!fits                    ? cell_of("–")
                                       : answer->values.empty() ? cell_of(answer->words)
                                                                : cell_of(answer->values[i]));
      }
    }
  }
  return comparison.headings.size() > 1 ? std::optional(comparison) : std::nullopt;
}

Prose Answers::request() const {
  std::vector<Prose> wanted;
  for (const std::string& name : asked_) {
    const auto holder =
        std::ranges::find_if(results_, [&](const Result& r) { return r.find(name) != nullptr; });
    if (holder != results_.end()) {
      const Answer& answer = *holder->find(name);
      const Prose symbol =
          answer.values.empty() ? Prose{} : Prose::symbol(answer.values[0].symbol());
      // "of state 2 T2" would run together.
      const bool apart = (contains(own_, name) && name.size() > 3) ||
                         answer.meaning.find_first_of("123456789") != std::string::npos ||
                         answer.meaning.find(" per ") != std::string::npos;
      // After "of the vapour" a symbol would seem to name the vapour.
      const bool bare =
          answer.values.empty() || (answer.values.size() == 1 && !contains(own_, name) &&
                                    answer.meaning.find(" of the ") != std::string::npos);
      const std::string meaning = answer.meaning.substr(answer.meaning.starts_with("the ") ? 4 : 0);
      wanted.push_back(bare                       ? Prose("the {}", meaning)
                       : answer.values.size() > 1 ? Prose("each {}", meaning)
                       : apart                    ? Prose("the {} ({})", meaning, symbol)
                                                  : Prose("the {} {}", meaning, symbol));
    } else if (const Value* ask = givens_->table().find("ask");
               ask != nullptr && !is_for_another_method(givens_->table(), *ask) &&
               !results_.empty()) {
      ask->refuse(fmt::format("ask: {} is not an answer of this problem: {}", in_quotes(name),
                              suggestion(name, names_in(results_.back().answers))));
    }
  }
  return wanted.empty() ? Prose{} : Prose("Find {}.", listed(wanted));
}

std::vector<Result> Answers::take_results() {
  for (Result& one : results_)
    one.warnings.insert(one.warnings.begin(), common_.warnings.begin(), common_.warnings.end());
  return std::move(results_);
}

}  // namespace acentric::detail::problems
