ASSETS += $(BUILD)/html/document.css

$(BUILD)/html/%.css: src/html/%.css
	@mkdir -p $(@D)
	cp $< $@
