// What the subcommands do with --code.
#pragma once

#include "app/cli/command.hpp"
#include "core/judge/source/showing.hpp"
#include "core/modes/mode.hpp"

namespace kmpviz {

enum class SourceFormat : std::uint8_t { Text, Json, Csv };
inline constexpr Names<SourceFormat> kSourceFormatNames{
    {SourceFormat::Text, "text"}, {SourceFormat::Json, "json"}, {SourceFormat::Csv, "csv"}};

void refuse_without_code(const Call& call, std::initializer_list<const char*> options);
std::string read_source(const Call& call, const std::string& path);
// The input, with the program of --code in its options.
Problem read_own_problem(const Call& call);
// Throws InputError, with the line and the reason, for a program that cannot be run.
std::unique_ptr<source::Showing> show_own_code(const Call& call, const Problem& problem);

// The mode that the call names, or else that of --code, or else `usual`.
Mode read_mode(const Call& call, Mode usual);

void judge_sources(const Call& call);

}  // namespace kmpviz
