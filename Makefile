SLSTUDY := scripts/slstudy
SOLUTION := SignalLassoStudy.sln

.PHONY: build test lint

build:
	dotnet build src/SignalLasso.Cli --configuration Release --nologo --verbosity quiet

test:
	dotnet test $(SOLUTION) --configuration Release --nologo

lint:
	dotnet format $(SOLUTION) --verify-no-changes
	shellcheck .ci/run scripts/slstudy $(wildcard scripts/*.sh)
