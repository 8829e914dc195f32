function mpc = small
mpc.version = '2';
mpc.baseMVA = 50; % a comment
mpc.bus = [
10 3 0 0 0 0 1 1 0 230 1 1.1 0.9;
7 1 80 20 2.5 0 2 1 0 115 1 1.1 0.9;
];
%{
a block
%}
mpc.gen = [10 0 0 Inf -Inf 1 100 1 120 10];
mpc.branch = [10, 7, 0.01 0.2 0 90 100 110 ...
0.98 -3 1 -360 360];
mpc.dcline = [10 7 1 0 0 0 0 1 1 -20 30 0 0 0 0 0 0];
mpc.bus_name = { 'O''Hare'; "b" };
