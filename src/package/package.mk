ASSETS += $(wildcard editions/*/package/checklist.yaml)
