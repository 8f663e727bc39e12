// Answers each line "job first count" with the milliseconds that those calls took and the last call's results.
#pragma once
#include <chrono>
#include <functional>
#include <iomanip>
#include <iostream>
#include <map>
#include <string>
#include <vector>

using Job = std::function<std::vector<double>(long)>;

inline void serve(const std::map<std::string, Job>& jobs) {
  std::string key;
  long first, count;
  while (std::cin >> key >> first >> count) {
    const Job& job = jobs.at(key);
    std::vector<double> answers;
    const auto start = std::chrono::steady_clock::now();
    for (long i = first; i < first + count; i++) answers = job(i);
    const std::chrono::duration<double, std::milli> elapsed = std::chrono::steady_clock::now() - start;
    std::cout << std::setprecision(17) << elapsed.count();
    for (double answer : answers) std::cout << ' ' << answer;
    std::cout << std::endl;
  }
}
