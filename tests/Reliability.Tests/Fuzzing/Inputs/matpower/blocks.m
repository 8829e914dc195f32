function mpc = f(a, b)
mpc.baseMVA=1;mpc.gen=[];mpc.branch=[];mpc.bus=[1 3 0 0 0 0 1 1 0 9 1 2 0];
for k = 1:2, y{k} = @(v) v; end
while y, break; end
switch 1, case 2, z.(y) = 1; otherwise, disp('a'); end
try, w = g(1); catch e, end
format long
mpc = toggle_dcline(mpc, 'on');
return
end
function r = g(v)
r = v;
end
