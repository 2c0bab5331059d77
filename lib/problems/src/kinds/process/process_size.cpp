#include "kinds/process/process_size.hpp"

#include <utility>

#include "working/mass_basis.hpp"

namespace acentric::detail::problems {
namespace {

constexpr Key<MassRate> mass_rate_answer{"mass_rate", "F_mass", "mass flow rate"};

}  // namespace

Term ProcessSize::first_volume(bool shown) {
  if (first_V_) return *first_V_;
  GivenState start{.phase = typed_.start.phase};
  for (const auto& entry : typed_.start.properties)
    set(start, {entry.first, steps_.molar(given(typed_.start, entry.first, false))});
  if (knowns_of(start).size() != 2)
    work_.givens.refuse(key::volume,
                        "a volume needs the amount of fluid: add amount or mass, or give two "
                        "properties of the first state");
  const Term V = steps_.named(Property::V, "V_1", steps_.fluid().state(start).V.value());
  return shown ? work_.show(V) : V;
}

Term ProcessSize::size(bool of_flow, bool shown) {
  std::optional<Term>& kept = shown_.at(of_flow ? 1 : 0);
  if (kept) return *kept;
  const std::optional<Term>& given = of_flow         ? typed_.rate
                                     : typed_.amount ? typed_.amount
                                     : typed_.mass   ? typed_.mass
                                                     : typed_.start.volume;
  if (!given) {
    work_.givens.refuse(
        key::step,
        of_flow
            ? "a step's Q or W is a power, which needs the flow: add rate, or give it per mole or "
              "per mass"
            : "a step's volume, Q or W is for the whole, which needs its size: add amount or mass");
  }
  const bool by_mass = steps_.per_mass(), by_volume = given.value().dimension().volume != 0;
  if (!by_volume && is_per_mass(given.value()) == by_mass) return given.value();
  const Term line = by_volume ? given.value() / first_volume(shown)
                    : by_mass ? given.value() * work_.molar_mass(shown)
                              : given.value() / work_.molar_mass(shown);
  const AnyKey key = of_flow   ? (by_mass ? AnyKey(mass_rate_answer) : AnyKey(key::rate))
                     : by_mass ? AnyKey(key::mass)
                               : AnyKey(key::amount);
  Term worked = work_.step_if(
      shown, Symbol(key.symbol), line.shown_as(key.of),
      {"The {} gives the {}.", by_volume ? "first state's volume" : "molar mass", key.meaning});
  if (shown) kept = worked;
  return worked;
}

Term ProcessSize::given(const TypedEnd& end, Property property, bool shown) {
  const bool per_mass = steps_.per_mass();
  if (end.properties.contains(property))
    return converted(work_, property, end.properties.at(property).value, end.place.label, per_mass,
                     shown);
  const Term V = end.volume.value() / size(false, shown);
  return work_.step_if(shown, on_basis(end.place.symbol("V"), per_mass),
                       V.shown_as(per_mass ? dimension<SpecificVolume> : dimension<MolarVolume>));
}

Term ProcessSize::given_energy(const Term& typed, const Symbol& symbol, bool shown) {
  const bool is_power = typed.dimension() == dimension<Power>;
  if (!is_power && typed.dimension() != dimension<Energy>)
    return is_per_mass(typed) == steps_.per_mass()
               ? typed
               : change_basis(work_, typed, shown && typed.value() != 0);
  const Term like = steps_.named(Property::H, symbol, 0);
  return work_.step_if(shown, like.symbol(),
                       (typed / size(is_power, shown)).shown_as(like.dimension()));
}

Process ProcessSize::in_numbers() {
  Process process = typed_.outline();
  // With no other size, the first volume only says how much fluid there is.
  if (typed_.start.volume && !typed_.amount && !typed_.mass) process.start.V.reset();
  const auto fill = [&](const TypedEnd& end, GivenState& numbers) {
    for (const Known& known : knowns_of(numbers))
      set(numbers, {known.property, steps_.molar(given(end, known.property, false))});
  };
  const auto energy = [&](const std::optional<Term>& typed) {
    return typed ? std::optional(
                       MolarEnergy::from_value(steps_.molar(given_energy(*typed, "Q", false))))
                 : std::nullopt;
  };
  fill(typed_.start, process.start);
  for (std::size_t i = 0; i < process.steps.size(); ++i) {
    fill(typed_.steps[i].end, process.steps[i].to);
    process.steps[i].Q = energy(typed_.steps[i].Q);
    process.steps[i].W = energy(typed_.steps[i].W);
  }
  return process;
}

void ProcessSize::record_size(const Term& size, const AnyKey& molar, const AnyKey& by_mass) {
  const bool is_mass = is_per_mass(size);
  work_.record(is_mass ? by_mass : molar, size);
  const AnyKey& other = is_mass ? molar : by_mass;
  if (!work_.asks(other.name) && !knows_molar_mass(work_)) return;
  const Term M = work_.molar_mass(work_.asks(other.name));
  work_.answer(other, (is_mass ? size / M : size * M).shown_as(other.of));
}

void ProcessSize::work_rates(const std::optional<Term>& Q, const std::optional<Term>& W) {
  if (typed_.power) {
    if (!W || W->value() == 0)
      work_.givens.refuse(
          key::power,
          "this process has no known work, so a power cannot fix its flow: give rate instead");
    const AnyKey key = steps_.per_mass() ? AnyKey(mass_rate_answer) : AnyKey(key::rate);
    const Term flow = *typed_.power / W.value();
    shown_[1] = work_.step(Symbol(key.symbol), (flow.value() < 0 ? -flow : flow).shown_as(key.of),
                           "The size of the power fixes the flow.");
  }
  const Term rate = size(true, work_.asks_any({"rate", "mass_rate", "power", "heat_rate"}));
  record_size(rate, key::rate, mass_rate_answer);
  const bool net = typed_.steps.size() > 1;
  if (W)
    work_.answer(Key<Power>{"power", "W_rate", net ? "net power" : "power"},
                 (rate * *W).shown_as(dimension<Power>));
  if (Q)
    work_.answer(Key<Power>{"heat_rate", "Q_rate", net ? "net rate of heat" : "rate of heat"},
                 (rate * *Q).shown_as(dimension<Power>));
}

void ProcessSize::work_rates_of_step(std::size_t i, const std::optional<Term>& Q,
                                     const std::optional<Term>& W) {
  if (!typed_.rate && !typed_.power) return;
  const std::string& label = typed_.steps[i].label;
  const auto answer = [&](const std::string& stem, const Symbol& symbol, const std::string& meaning,
                          const Term& energy) {
    const std::string name = stem + "_" + label,
                      of_step = meaning + " in step " + std::to_string(i + 1);
    const Symbol numbered = indexed(symbol, label);
    work_.answer(Key<Power>{name, numbered, of_step},
                 (size(true, work_.asks(name)) * energy).shown_as(dimension<Power>));
  };
  if (W) answer("power", "W_rate", "power", *W);
  if (Q) answer("heat_rate", "Q_rate", "rate of heat", *Q);
}

void ProcessSize::work_totals(const std::array<std::optional<Term>, change_answers.size()>& whole) {
  if (typed_.rate || typed_.power) work_rates(whole[0], whole[1]);
  if (!typed_.is_sized()) return;
  const auto total_name = [](const ChangeAnswer& answer) {
    return std::string(answer.name) + "_total";
  };
  const bool asked = work_.asks_any({"amount", "mass"}) ||
                     std::ranges::any_of(change_answers, [&](const auto& answer) {
                       return work_.asks(total_name(answer));
                     });
  const Term amount = size(false, asked);
  record_size(amount, key::amount, key::mass);
  Prose reason = "For the whole of the fluid,";
  for (std::size_t k = 0; k < whole.size(); ++k) {
    const std::optional<Term>& each = whole.at(k);
    const ChangeAnswer& answer = change_answers.at(k);
    const std::string name = total_name(answer);
    if (!each) continue;
    work_.record(name, answer.meaning,
                 work_.step_if(work_.asks(name), Symbol(answer.symbol) + "_total", amount * *each,
                               work_.asks(name) ? std::exchange(reason, {}) : Prose{}));
  }
}

}  // namespace acentric::detail::problems
