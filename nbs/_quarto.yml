# Written from ../_quarto.yml by `python -m tools.site`. Edit that one.
project:
  type: website
  output-dir: _docs

format:
  html:
    theme: default  # the others fetch fonts from Google
    css: styles.css
    toc: true

website:
  title: keychain
  page-navigation: true
  sidebar:
    style: floating
    collapse-level: 2
    contents:
      - index.ipynb
      - section: "I. The game"
        contents:
          - 01_game.ipynb
          - 02_brute_force.ipynb
          - 03_known_order.ipynb
          - 04_solving.ipynb
      - section: "II. The paper's route"
        contents:
          - 05_laminar_matching.ipynb
          - 06_scenarios.ipynb
          - 07_antichains.ipynb
          - 08_auctions.ipynb
          - 09_paper_route.ipynb
          - 10_sampling.ipynb
          - 11_philosopher.ipynb
          - 12_hardness.ipynb
      - section: "III. The paper's variants"
        contents:
          - 13_free_order.ipynb
          - 14_many_keys.ipynb
          - 15_graph_hardness.ipynb
      - section: "IV. Putting it to use"
        contents:
          - 16_unreliable.ipynb
          - 17_advice.ipynb
          - 18_comparing.ipynb
      - section: "V. Too many futures"
        contents:
          - 19_tolls.ipynb
          - 20_arrivals.ipynb
          - 21_baselines.ipynb
          - 22_availability.ipynb
          - 23_lookahead.ipynb
      - section: "VI. The general game"
        contents:
          - 24_index_policies.ipynb
          - 25_general_game.ipynb
          - 26_certificates.ipynb
      - section: "Appendix"
        contents:
          - appendix/priors.ipynb
          - appendix/chains.ipynb
          - appendix/fitting.ipynb
          - appendix/gym.ipynb
      - section: "Worked examples"
        contents:
          - examples/planner.ipynb
          - examples/chicago.ipynb
          - examples/trial.ipynb
          - examples/convoy.ipynb
          - examples/advertisers.ipynb
          - examples/agent.ipynb
      - section: "Reference"
        contents:
          - reference/choosing.ipynb
          - reference/glossary.ipynb
          - reference/bibliography.ipynb
          - reference/api.ipynb
          - reference/recipes.ipynb
          - reference/formats.ipynb
          - reference/limits.ipynb
          - reference/benchmarks.ipynb
          - reference/paper.ipynb
          - reference/contributing.ipynb
          - examples/problems.ipynb
          - examples/suite.ipynb
      - section: "Inside"
        contents:
          - section: "Classes and policies"
            contents:
              - classes/known_order.ipynb
              - classes/scenarios.ipynb
              - classes/sampling.ipynb
              - classes/online.ipynb
              - classes/free_order.ipynb
              - classes/many_keys.ipynb
              - classes/unreliable.ipynb
              - classes/advice.ipynb
              - classes/comparing.ipynb
              - classes/prices.ipynb
              - classes/arrivals.ipynb
              - classes/identical.ipynb
              - classes/baselines.ipynb
              - classes/availability.ipynb
              - classes/markov.ipynb
              - classes/random_order.ipynb
              - classes/looking_ahead.ipynb
              - classes/general.ipynb
              - classes/verify.ipynb
              - appendix/rule_policies.ipynb
          - section: "Base"
            contents:
              - base/errors.ipynb
              - base/labels.ipynb
              - base/words.ipynb
              - base/arrays.ipynb
              - base/codes.ipynb
              - base/protocols.ipynb
              - base/frozen.ipynb
              - base/lazy.ipynb
              - base/clock.ipynb
              - base/progress.ipynb
              - base/estimates.ipynb
              - base/options.ipynb
              - base/compiling.ipynb
          - section: "Laminar engine"
            contents:
              - engine/laminar/entry.ipynb
              - engine/laminar/graphs.ipynb
              - engine/laminar/two_threads.ipynb
              - engine/laminar/sweeps.ipynb
              - engine/laminar/pruning.ipynb
              - engine/laminar/local_search.ipynb
              - engine/laminar/relaxation.ipynb
              - engine/laminar/heaviest.ipynb
              - engine/laminar/remainder.ipynb
              - engine/laminar/steps.ipynb
              - engine/laminar/splitting.ipynb
              - engine/laminar/solver.ipynb
              - engine/laminar/forests.ipynb
              - engine/laminar/routes.ipynb
              - engine/laminar/first_tries.ipynb
              - engine/laminar/options.ipynb
              - engine/laminar/proofs.ipynb
              - engine/laminar/rehearsal.ipynb
              - engine/laminar/checks.ipynb
          - section: "The contest"
            contents:
              - engine/family.ipynb
              - engine/contest.ipynb
              - engine/advising.ipynb
              - engine/descent.ipynb
              - engine/components.ipynb
          - section: "Arrivals engine"
            contents:
              - engine/arrivals/entry.ipynb
              - engine/arrivals/rounds.ipynb
              - engine/arrivals/draws.ipynb
              - engine/arrivals/subsets.ipynb
              - engine/arrivals/checkpoints.ipynb
              - engine/arrivals/prices.ipynb
              - engine/arrivals/playing.ipynb
              - engine/arrivals/hindsight.ipynb
              - engine/arrivals/tolls.ipynb
              - engine/arrivals/tuning.ipynb
              - engine/arrivals/coupling.ipynb
              - engine/arrivals/values.ipynb
              - engine/arrivals/quotas.ipynb
              - engine/arrivals/solver.ipynb
              - engine/arrivals/parts.ipynb
          - section: "Engine for free orders"
            contents:
              - engine/free_order/entry.ipynb
              - engine/free_order/annealing.ipynb
              - engine/free_order/bounds.ipynb
              - engine/free_order/solver.ipynb
              - engine/free_order/parts.ipynb
              - engine/free_order/improving.ipynb
              - engine/free_order/construction.ipynb
              - engine/free_order/layers.ipynb
          - section: "Beliefs engine"
            contents:
              - engine/beliefs/entry.ipynb
              - engine/beliefs/priors.ipynb
              - engine/beliefs/program.ipynb
              - engine/beliefs/indices.ipynb
              - engine/beliefs/caps.ipynb
              - engine/beliefs/solver.ipynb
              - engine/beliefs/playing.ipynb
          - section: "Engine for games"
            contents:
              - engine/games/entry.ipynb
              - engine/games/priors.ipynb
              - engine/games/chains.ipynb
              - engine/games/world.ipynb
              - engine/games/program.ipynb
              - engine/games/tolls.ipynb
              - engine/games/solver.ipynb
              - appendix/sources.ipynb
          - section: "Markov engine"
            contents:
              - engine/markov/entry.ipynb
              - engine/markov/world.ipynb
              - engine/markov/states.ipynb
              - engine/markov/rules.ipynb
              - engine/markov/tolls.ipynb
              - engine/markov/solver.ipynb
          - section: "Engine for random orders"
            contents:
              - engine/random_order/entry.ipynb
              - engine/random_order/pools.ipynb
              - engine/random_order/program.ipynb
              - engine/random_order/tolls.ipynb
              - engine/random_order/futures.ipynb
              - engine/random_order/values.ipynb
              - engine/random_order/solver.ipynb
          - section: "Engine for unreliable keys"
            contents:
              - engine/unreliable/entry.ipynb
              - engine/unreliable/lists.ipynb
              - engine/unreliable/matching.ipynb
              - engine/unreliable/flow.ipynb
              - engine/unreliable/solver.ipynb
              - engine/unreliable/options.ipynb
          - section: "Other engines"
            contents:
              - engine/assignment.ipynb
              - engine/bidding.ipynb
              - engine/augmenting.ipynb
              - engine/highs.ipynb
              - engine/auctions.ipynb
              - engine/baselines/entry.ipynb
              - engine/baselines/plans.ipynb
              - engine/baselines/rules.ipynb
          - section: "Inputs"
            contents:
              - inputs/foreign.ipynb
              - inputs/collections.ipynb
              - inputs/numbers.ipynb
              - inputs/rounds.ipynb
              - inputs/rows.ipynb
              - inputs/scenarios.ipynb
              - inputs/laminar.ipynb
              - inputs/valuations.ipynb
              - inputs/reductions.ipynb
              - inputs/checked.ipynb
              - inputs/search.ipynb
              - inputs/arrivals.ipynb
              - inputs/history.ipynb
              - inputs/markov.ipynb
              - inputs/games.ipynb
          - section: "Models"
            contents:
              - models/model.ipynb
              - models/keys.ipynb
              - models/outcomes.ipynb
              - models/conditioning.ipynb
              - models/futures.ipynb
              - models/explaining.ipynb
              - models/trees.ipynb
              - models/forests.ipynb
              - models/arrivals.ipynb
              - models/beliefs.ipynb
              - models/markov.ipynb
              - models/games.ipynb
              - models/random_order.ipynb
              - models/unreliable.ipynb
          - section: "Playing"
            contents:
              - play/game_rules.ipynb
              - play/scoring.ipynb
              - play/advice.ipynb
              - play/comparisons.ipynb
              - play/samples.ipynb
              - play/quiet_rounds.ipynb
              - play/forecasts.ipynb
              - play/baselines.ipynb
          - section: "Files"
            contents:
              - io/files.ipynb
              - io/sources.ipynb
              - io/request.ipynb
              - io/text.ipynb
              - io/delimited.ipynb
              - io/workbooks.ipynb
              - io/frames.ipynb
              - io/readings.ipynb
              - io/sheets.ipynb
              - io/headers.ipynb
              - io/columns.ipynb
              - io/scanning.ipynb
              - io/cells.ipynb
              - io/marks.ipynb
              - io/headings.ipynb
              - io/layouts.ipynb
              - io/margins.ipynb
              - io/dates.ipynb
              - io/order.ipynb
              - io/names.ipynb
              - io/priors.ipynb
              - io/tables.ipynb
              - io/logs.ipynb
              - io/log_rounds.ipynb
              - io/lists.ipynb
              - io/presence.ipynb
              - io/markets.ipynb
              - io/edges.ipynb
              - io/type_sheets.ipynb
              - io/histories.ipynb
              - io/json.ipynb
              - io/documents.ipynb
              - io/packing.ipynb
              - io/kinds.ipynb
              - io/policies.ipynb
              - io/prices.ipynb
              - io/games.ipynb
              - io/certificates.ipynb
              - io/mps.ipynb
              - io/random_order.ipynb
              - io/writing.ipynb
              - command.ipynb
              - arguments.ipynb
              - module.ipynb
              - warming.ipynb
          - section: "Views"
            contents:
              - views/text.ipynb
              - views/readings.ipynb
              - views/tables.ipynb
              - views/kinds.ipynb
              - views/problems.ipynb
              - views/policies.ipynb
              - views/baselines.ipynb
              - views/advice.ipynb
              - views/comparisons.ipynb
              - views/pictures.ipynb
              - views/plots.ipynb
              - views/style.ipynb
              - views/grids.ipynb
              - views/layers.ipynb
              - views/trees.ipynb
              - views/widgets.ipynb
              - views/experiments.ipynb
              - views/panel.ipynb
              - views/games.ipynb
              - views/markets.ipynb
              - views/logbook.ipynb
              - views/planner.ipynb
              - views/offers.ipynb
          - section: "Tests"
            contents:
              - tests/release.ipynb
              - tests/programs.ipynb
              - tests/promises.ipynb
              - tests/host.ipynb
              - tests/deployment.ipynb
              - tests/help.ipynb
              - tests/advising.ipynb
              - tests/comparing.ipynb
              - tests/learning.ipynb
              - tests/markov.ipynb
              - tests/games.ipynb
              - tests/certificates.ipynb
              - tests/unreliable.ipynb
              - tests/baselines.ipynb
              - tests/awkward_files.ipynb
              - tests/misread_files.ipynb
              - tests/spellings.ipynb
              - tests/claims.ipynb
              - tests/helpers.ipynb
              - tests/kinds.ipynb
              - tests/files_helpers.ipynb
              - tests/start.ipynb

filters: [readme.lua]
