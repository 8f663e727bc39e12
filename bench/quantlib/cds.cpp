// QuantLib's side of bench/suites/cds.mjs: the same market and the same inputs for each i.
#include <ql/instruments/creditdefaultswap.hpp>
#include <ql/math/interpolations/loginterpolation.hpp>
#include <ql/pricingengines/credit/isdacdsengine.hpp>
#include <ql/quotes/simplequote.hpp>
#include <ql/termstructures/credit/defaultprobabilityhelpers.hpp>
#include <ql/termstructures/credit/flathazardrate.hpp>
#include <ql/termstructures/credit/piecewisedefaultcurve.hpp>
#include <ql/termstructures/yield/discountcurve.hpp>
#include <ql/time/calendars/weekendsonly.hpp>
#include <ql/time/daycounters/actual360.hpp>
#include <ql/time/daycounters/actual365fixed.hpp>
#include "serve.hpp"

using namespace QuantLib;

const Date today(15, October, 2025);
const std::vector<int> tenorMonths{6, 12, 24, 36, 48, 60, 84, 120};
const std::vector<double> spreads{0.0045, 0.0055, 0.0072, 0.009, 0.0108, 0.0125, 0.0148, 0.0165};
const double recovery = 0.4;
const auto rule = DateGeneration::CDS2015;

double wobble(long i) { return 1 + (i % 1009) * 1e-4; }

std::vector<Handle<Quote>> fixedQuotes() {
  std::vector<Handle<Quote>> quotes;
  for (double spread : spreads) quotes.emplace_back(ext::make_shared<SimpleQuote>(spread));
  return quotes;
}

Handle<YieldTermStructure> discountCurve() {
  std::vector<Date> dates{today};
  std::vector<double> factors{1};
  for (int k = 1; k <= 20; k++) {
    const int days = 27 * k * k + 3;
    dates.push_back(today + days);
    factors.push_back(std::exp(-(0.03 + 0.0005 * k) * days / 365));
  }
  return Handle<YieldTermStructure>(ext::make_shared<DiscountCurve>(dates, factors, Actual365Fixed()));
}

Handle<DefaultProbabilityTermStructure> bootstrap(const std::vector<Handle<Quote>>& quotes,
                                                  const Handle<YieldTermStructure>& discount) {
  std::vector<ext::shared_ptr<DefaultProbabilityHelper>> helpers;
  for (size_t k = 0; k < tenorMonths.size(); k++) {
    helpers.push_back(ext::make_shared<SpreadCdsHelper>(
        quotes[k], Period(tenorMonths[k], Months), 1, WeekendsOnly(), Quarterly, Following, rule, Actual360(),
        recovery, discount, true, true, Date(), Actual360(true), true, CreditDefaultSwap::ISDA));
  }
  return Handle<DefaultProbabilityTermStructure>(
      ext::make_shared<PiecewiseDefaultCurve<SurvivalProbability, LogLinear>>(today, helpers, Actual365Fixed()));
}

CreditDefaultSwap fiveYearTrade(double coupon) {
  const Schedule schedule(today, cdsMaturity(today, 5 * Years, rule), 3 * Months, WeekendsOnly(), Following,
                          Unadjusted, rule, false);
  return CreditDefaultSwap(Protection::Buyer, 1, coupon, schedule, Following, Actual360(), true, true, today + 1,
                           nullptr, Actual360(true), true, today);
}

int main() {
  Settings::instance().evaluationDate() = today;
  const auto discount = discountCurve();
  const double toSettlement = discount->discount(WeekendsOnly().advance(today, 3, Days));

  // As on our side, each call starts from the quotes, and a bump reuses that call's schedules.
  std::vector<ext::shared_ptr<SimpleQuote>> quotes;
  for (double spread : spreads) quotes.push_back(ext::make_shared<SimpleQuote>(spread));
  const auto newCurve = [&] { return bootstrap({quotes.begin(), quotes.end()}, discount); };
  const auto engineOn = [&](const auto& curve) { return ext::make_shared<IsdaCdsEngine>(curve, recovery, discount); };
  const auto fixedEngine = engineOn(bootstrap(fixedQuotes(), discount));
  // Raises one quote by 1 bp, or all of them for an index past the last.
  const auto setQuotes = [&](long i, int raised = -1) {
    for (int k = 0; k < int(quotes.size()); k++)
      quotes[k]->setValue(spreads[k] * wobble(i) + (k == raised || raised == int(quotes.size()) ? 1e-4 : 0));
  };
  const auto valueOf = [&](CreditDefaultSwap& trade, const ext::shared_ptr<PricingEngine>& pricer) {
    trade.setPricingEngine(pricer);
    return trade.NPV() / toSettlement;
  };

  serve({
      {"bootstrap",
       [&](long i) -> std::vector<double> {
         setQuotes(i);
         return {newCurve()->survivalProbability(cdsMaturity(today, 10 * Years, rule))};
       }},
      {"price",
       [&](long i) -> std::vector<double> {
         auto trade = fiveYearTrade(0.01 * wobble(i));
         return {valueOf(trade, fixedEngine)};
       }},
      {"cs01",
       [&](long i) {
         auto trade = fiveYearTrade(0.01);
         setQuotes(i);
         const double base = valueOf(trade, engineOn(newCurve()));
         std::vector<double> changes;
         for (int k = 0; k <= int(quotes.size()); k++) {
           setQuotes(i, k);
           changes.push_back(trade.NPV() / toSettlement - base);
         }
         return changes;
       }},
      {"upfront",
       [&](long i) -> std::vector<double> {
         const double hazard = fiveYearTrade(0.016 * wobble(i))
                                   .impliedHazardRate(0, discount, Actual365Fixed(), recovery, 1e-12,
                                                      CreditDefaultSwap::ISDA);
         const Handle<DefaultProbabilityTermStructure> flat(
             ext::make_shared<FlatHazardRate>(today, hazard, Actual365Fixed()));
         auto trade = fiveYearTrade(0.01);
         return {valueOf(trade, engineOn(flat))};
       }},
  });
}
