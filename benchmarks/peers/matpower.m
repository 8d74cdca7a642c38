% MATPOWER as a peer: octave matpower.m dc-opf|ac-opf|nose CASE
% Prints the median time of warm runs, without reading the file, and the cost or the nose's lambda.
arguments = argv();
[work, file] = arguments{1:2};
for folder = {'lib', 'mips/lib', 'mp-opt-model/lib', 'mptest/lib'}
  addpath(fullfile(getenv('MATPOWER_HOME'), folder{1}));
end
warning('off', 'all');
crash_dumps_octave_core(false);
base = loadcase(file);
% The legacy core is the faster of MATPOWER's two in Octave.
options = mpoption('verbose', 0, 'out.all', 0, 'exp.use_legacy_core', 1, ...
                   'opf.dc.solver', 'MIPS', 'opf.ac.solver', 'MIPS', ...
                   'cpf.stop_at', 'NOSE', 'cpf.adapt_step', 1);
target = base;
target.bus(:, 3:4) *= 2;
target.gen(:, 2) *= 2;

% Three runs, unless one is so long that warming up makes no difference.
seconds = [];
while numel(seconds) < 3 && all(seconds < 20)
  timer = tic;
  switch work
    case 'dc-opf'
      result = rundcopf(base, options);
      answer = result.f;
    case 'ac-opf'
      result = runopf(base, options);
      answer = result.f;
    case 'nose'
      result = runcpf(base, target, options);
      answer = result.cpf.max_lam;
  end
  seconds(end + 1) = toc(timer);
end
notes = {'MATPOWER reports that it did not converge', ''};
printf('{"seconds": %.6g, "answer": %.12g, "note": "%s"}\n', median(seconds), answer, notes{1 + result.success});
