#include "kinds/state/contents.hpp"
#include "working/mass_basis.hpp"

namespace acentric::detail::problems {
namespace {

constexpr Key<SpecificVolume> specific_volume_answer{"v", "v", "specific volume"};
constexpr Key<MolarMass> molar_mass_answer{"M", "M", "molar mass"};

}  // namespace

Contents::Contents(Working& work) : work_(work) {
  if (work.givens.has(key::V)) V_ = given_on_either_basis(work.givens, key::V);
  density_ = work.givens.find(key::density);
  volume_ = work.givens.find(key::volume);
  amount_ = work.givens.find(key::amount);
  mass_ = work.givens.find(key::mass);
  if (amount_ && mass_)
    work.givens.refuse(key::mass, "amount and mass are both given: leave one out");
  if (V_ && density_)
    work.givens.refuse(key::density, "V and density are both given: leave one out");
  if ((V_ || density_) && volume_ && (amount_ || mass_)) {
    work.givens.refuse(key::volume,
                       "the vessel's volume and its contents already fix the molar volume: leave "
                       "out V or density");
  }
}

std::vector<std::string> Contents::unknowns() const {
  if (fixes_volume()) return {};
  if (amount_ || mass_) return {"volume"};
  if (!volume_) return {};
  if (knows_molar_mass()) return {"amount", "mass"};
  return {"amount"};
}

Prose Contents::description(const Prose& substance) const {
  // As typed: a sheet's own units would make 0.5 m³ into 500000 cm³.
  const auto typed = [&](const AnyKey& key) { return work_.givens.raw(key.name)->text; };
  Prose what = amount_ || mass_
                   ? Prose("{} of {}", amount_ ? typed(key::amount) : typed(key::mass), substance)
                   : substance;
  if (V_) what += Prose(", with a volume of {},", typed(key::V));
  if (density_) what += Prose(", with a density of {},", typed(key::density));
  if (!volume_) return {"Consider {}", what};
  return {"A rigid vessel of {} holds {}", typed(key::volume), what};
}

Term Contents::molar_mass(bool shown) {
  if (M_) return *M_;
  const Mixture& mixture = work_.givens.mixture();
  if (!shown) return term("M", MolarMass::from_value(molar_mass_or_zero(mixture)));
  if (mixture.size() == 1) return M_.emplace(work_.givens.M());
  Term sum = 0.0;
  for (std::size_t i = 0; i < mixture.size(); ++i) {
    const Term M = work_.givens.M(i);
    sum += work_.givens.y(i) * M;
  }
  return M_.emplace(
      work_.step("M", sum, "The mixture's molar mass is the average by mole fraction."));
}

Term Contents::derive(const AnyKey& answer, const Term& expression, bool shown, Prose reason) {
  return work_.record(answer, work_.step_if(shown, Symbol(answer.symbol),
                                            expression.shown_as(answer.of), std::move(reason)));
}

Term Contents::molar_volume() {
  if (density_)
    return work_.step<MolarVolume>("V", molar_mass(true) / *density_,
                                   "The density gives the molar volume.");
  if (V_ && V_->dimension() == dimension<MolarVolume>) return *V_;
  if (V_)
    return work_.step<MolarVolume>("V", *V_ * molar_mass(true),
                                   "The equations are molar, so convert the specific volume.");
  if (mass_)
    worked_amount_ = work_.step("n", *mass_ / molar_mass(true), "The mass gives the amount.");
  return work_.step<MolarVolume>("V",
                                 volume_.value() / (amount_ ? *amount_ : worked_amount_.value()),
                                 "The vessel fixes the molar volume.");
}

Term Contents::amount(const Term& V, bool shown) {
  if (amount_ || worked_amount_)
    return derive(key::amount, amount_ ? *amount_ : *worked_amount_, false);
  if (mass_)
    return derive(key::amount, *mass_ / molar_mass(true), shown, "The mass gives the amount.");
  return derive(key::amount, volume_.value() / V, shown,
                "Each mole takes up the volume $V$ of the vessel.");
}

void Contents::work_from(const Term& V) {
  const auto asks = [&](const AnyKey& answer) { return work_.asks(answer.name); };
  const auto weighable = [&](const AnyKey& answer) { return asks(answer) || knows_molar_mass(); };
  if (volume_ || amount_ || mass_) {
    const bool finds_mass = asks(key::mass) && !mass_, finds_volume = asks(key::volume) && !volume_;
    const Term n = amount(V, asks(key::amount) || finds_mass || finds_volume);
    if (weighable(key::mass)) {
      derive(key::mass, mass_ ? *mass_ : n * molar_mass(finds_mass), finds_mass,
             "The molar mass gives the mass.");
    }
    derive(key::volume, volume_ ? *volume_ : n * V, finds_volume,
           "The whole amount takes up $n$ times the molar volume.");
  }
  for (const AnyKey& answer : {AnyKey(specific_volume_answer), AnyKey(key::density)}) {
    if (!weighable(answer)) continue;
    const Term M = molar_mass(asks(answer));
    derive(answer, answer.name == key::density.name ? M / V : V / M, asks(answer),
           "The molar mass turns this from moles to mass.");
  }
  if (weighable(molar_mass_answer))
    derive(molar_mass_answer, molar_mass(asks(molar_mass_answer)), false);
}

}  // namespace acentric::detail::problems
