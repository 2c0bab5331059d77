// What a whole HTML page and a fragment for a learning system write alike.
#pragma once

#include "document/document.hpp"
#include "document/grid.hpp"

namespace acentric::detail::sheet {

class HtmlWriter : public DocumentWriter, protected ProseStyle {
 public:
  using DocumentWriter::DocumentWriter;

 protected:
  using DocumentWriter::write;

  // The attributes that give an element its looks: a class, where there is a style sheet.
  virtual std::string looks(std::string_view name) const = 0;

  std::string text(std::string_view plain) const override;
  std::string value(const ShownValue& value) const override;

  void write(const Heading& heading) override;
  void write(const Paragraph& paragraph) override;
  void write(const Table& table) override;
  void write(const Caution& caution) override;
  void write(const AnswerBox& answers) override;

  void element(std::string_view open, const Prose& content, std::string_view close);
};

}  // namespace acentric::detail::sheet
