# make tables writes the end of two pages of the manual again, from the rule files.

$(BUILD)/mktables: $(BUILD)/src/tools/mktables.o $(ARCHIVES)
	$(LINK) -o $@ $^ $(LIBS)

# $(call RETABLE,PAGE,TABLES)
RETABLE = sed '/^<!-- make tables/q' $1 >$(BUILD)/$2.md && $< $2 >>$(BUILD)/$2.md && cp $(BUILD)/$2.md $1

.PHONY: tables
tables: $(BUILD)/mktables
	$(call RETABLE,docs/criteria.md,criteria)
	$(call RETABLE,docs/method.md,readings)

check: $(BUILD)/mktables
