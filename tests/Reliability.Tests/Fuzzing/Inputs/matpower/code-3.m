mpc.baseMVA=1;mpc.gen=[];mpc.branch=[];mpc.bus=[1 3 0 0 0 0 1 1 0 9 1 2 0];
clear x
x = [1 2; 3 4; 5 6]; x([1 3], :) = [];
clear x
x = [1 2; 3 4]; x(find(x(:, 1) > 9), 2) = 0;
clear x
x = 1:4; x(2) = []; x(5) = 7;
clear x
x(:, 2) = [1; 2];
clear x
x = [1 2]; y = x; y(1) = 9;
clear x
s.a = [1 2]; s.a(1) = 3; t = s; t.a(2) = 9; x = [s.a t.a];
clear x
s = struct('a', 1, 'b', [2 3]); x = [s.b, isfield(s, 'a'), isfield(s, 'c')];
clear x
x = [zeros(1, 2); ones(1, 2); Inf(1, 2) > 0; size(ones(3, 4))];
clear x
[~, x] = size(repmat([1 2], 3, 2));
clear x
x = [sum([1 2; 3 4]), max([1 NaN 3]), min([5 1], 2), any([0 0]), all([1 2]), sum([])];
mpc.bus(1,3)=sum(x(:));
